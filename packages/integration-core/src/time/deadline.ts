import { Halt, type Failure } from "../errors/failure.js";
import { peek } from "../errors/peek.js";
import { Alarm } from "./alarm.js";
import { onAbort } from "./on-abort.js";

/** What the caller imposes: signals, and the end of its own `timeoutMs` (`Infinity` without one). */
export interface Bounds {
  readonly signals: readonly AbortSignal[];
  readonly endsAt: number;
}

export const CALLER_TIMEOUT: Failure = { kind: "Timeout", message: "the call's timeoutMs passed.", byCaller: true };
export const STALLED: Failure = { kind: "Timeout", message: "no bytes moved within policy.idleTimeoutMs." };
const POLICY_TIMEOUT: Failure = { kind: "Timeout", message: "no result within policy.timeoutMs." };

function abortFailure(signal: AbortSignal): Failure {
  return peek(signal.reason, "name") === "TimeoutError"
    ? { kind: "Timeout", message: "the caller's signal timed out.", byCaller: true }
    : { kind: "Cancelled", message: "cancelled by the caller's signal.", byCaller: true };
}

/** Ends a call's waits, one at a time, when its time is up or a signal fires. It holds a timer only during a wait. */
export class Deadline {
  bounds: Bounds;
  /** Moves later by the time that file bytes were flowing. */
  policyEndsAt: number;
  /** Why the call is over, once it is. */
  stopped: Failure | undefined;
  #interrupt: ((failure: Failure) => void) | undefined;
  readonly #unlisten: (() => void)[] = [];

  constructor(bounds: Bounds, policyMs: number) {
    this.bounds = { signals: [], endsAt: bounds.endsAt };
    this.policyEndsAt = performance.now() + policyMs;
    for (const signal of bounds.signals) this.listen(signal);
  }

  listen(signal: AbortSignal): void {
    this.bounds = { ...this.bounds, signals: [...this.bounds.signals, signal] };
    if (signal.aborted) this.stop(abortFailure(signal));
    else this.#unlisten.push(onAbort(signal, () => this.stop(abortFailure(signal))));
  }

  get endsAt(): number {
    return Math.min(this.policyEndsAt, this.bounds.endsAt);
  }

  get remainingMs(): number {
    return this.endsAt - performance.now();
  }

  /** The failure for running out of time. */
  get expiry(): Failure {
    return this.bounds.endsAt <= this.policyEndsAt ? CALLER_TIMEOUT : POLICY_TIMEOUT;
  }

  stop(failure: Failure): void {
    this.stopped ??= failure;
    this.#interrupt?.(this.stopped);
  }

  /** Throws if the call is over. */
  check(): void {
    if (!this.stopped && this.remainingMs <= 0) this.stopped = this.expiry;
    if (this.stopped) throw new Halt(this.stopped);
  }

  /** Names the one wait that `stop` interrupts. */
  watch(interrupt: ((failure: Failure) => void) | undefined): void {
    this.#interrupt = interrupt;
  }

  /** Waits for `work`, but throws a `Halt` when the call is over or, if given, after `patience`. */
  async wait<T>(work: T | PromiseLike<T>, patience?: { readonly ms: number; readonly failure: Failure }): Promise<T> {
    const givesUpAt = performance.now() + (patience?.ms ?? Infinity);
    const expire = (): void => this.stop(patience && givesUpAt < this.endsAt ? patience.failure : this.expiry);
    const alarm = new Alarm(() => Math.min(givesUpAt, this.endsAt), expire);
    try {
      return await new Promise<T>((resolve, reject) => {
        this.watch((failure) => reject(new Halt(failure)));
        if (this.stopped) this.stop(this.stopped);
        Promise.resolve(work).then(resolve, reject);
      });
    } finally {
      alarm.clear();
      this.watch(undefined);
    }
  }

  async sleep(ms: number): Promise<void> {
    await this.#waitUpTo(ms, new Promise(() => {}));
  }

  /** For work that the call can do without: it gets a quarter of the time left, and then gives `undefined`. */
  waitIfTime<T>(work: PromiseLike<T>): Promise<T | undefined> {
    return this.#waitUpTo(this.remainingMs / 4, work);
  }

  /** `waitIfTime` for a call that already has its answer, which running out of time must not replace. */
  async linger(work: PromiseLike<unknown>): Promise<void> {
    await this.waitIfTime(work).catch(() => {});
  }

  async #waitUpTo<T>(ms: number, work: PromiseLike<T>): Promise<T | undefined> {
    let alarm: Alarm | undefined;
    try {
      return await this.wait(
        Promise.race([work, new Promise<undefined>((wake) => (alarm = Alarm.after(ms, () => wake(undefined))))]),
      );
    } finally {
      alarm?.clear();
    }
  }

  dispose(): void {
    for (const unlisten of this.#unlisten) unlisten();
  }
}
