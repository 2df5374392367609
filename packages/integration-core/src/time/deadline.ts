import { Halt, type Failure } from "../errors/failure.js";
import { peek } from "../errors/peek.js";
import { Alarm, inMs } from "./alarm.js";
import { onAbort } from "./on-abort.js";

/** What the caller imposes: signals, and the end of its own `timeoutMs` (`Infinity` without one). */
export interface Bounds {
  readonly signals: readonly AbortSignal[];
  readonly endsAt: number;
}

export const UNBOUNDED: Bounds = { signals: [], endsAt: Infinity };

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
  #pauses: readonly (() => number)[] = [];
  readonly #cleanUps: (() => void)[] = [];

  constructor(bounds: Bounds, policyMs: number) {
    this.bounds = { signals: [], endsAt: bounds.endsAt };
    this.policyEndsAt = performance.now() + policyMs;
    for (const signal of bounds.signals) this.listen(signal);
  }

  listen(signal: AbortSignal): void {
    this.bounds = { ...this.bounds, signals: [...this.bounds.signals, signal] };
    if (signal.aborted) this.stop(abortFailure(signal));
    else this.onDispose(onAbort(signal, () => this.stop(abortFailure(signal))));
  }

  get endsAt(): number {
    return Math.min(this.policyEndsAt + this.#pausedMs, this.bounds.endsAt);
  }

  get remainingMs(): number {
    return this.endsAt - performance.now();
  }

  /** The failure for running out of time. */
  get expiry(): Failure {
    return this.bounds.endsAt <= this.policyEndsAt + this.#pausedMs ? CALLER_TIMEOUT : POLICY_TIMEOUT;
  }

  get #pausedMs(): number {
    return this.#pauses.reduce((longest, pausedMs) => Math.max(longest, pausedMs()), 0);
  }

  /** The time that passes on `clock` does not count against the policy's deadline, until the returned function is called. */
  pauseWhile(clock: () => number): () => void {
    const start = clock();
    const pausedMs = (): number => clock() - start;
    this.#pauses = [...this.#pauses, pausedMs];
    return () => {
      this.#pauses = this.#pauses.filter((pause) => pause !== pausedMs);
      this.policyEndsAt += pausedMs();
    };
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
    const expire = (): void => {
      const failure = patience && givesUpAt < this.endsAt ? patience.failure : this.expiry;
      this.stop(alarm.wasLate ? { ...failure, byCaller: true } : failure);
    };
    const alarm = Alarm.giveUpAt(() => Math.min(givesUpAt, this.endsAt), expire);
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
    await this.#race(new Promise(() => {}), (wake) => Alarm.wakeAt(inMs(ms), wake));
  }

  /** For work that the call can do without: it gets a quarter of the time left, and then gives `undefined`. */
  waitIfTime<T>(work: PromiseLike<T>): Promise<T | undefined> {
    return this.waitAtMost(this.remainingMs / 4, work);
  }

  /** `waitIfTime` for a call that already has its answer, which running out of time must not replace. */
  async linger(work: PromiseLike<unknown>): Promise<void> {
    await this.waitIfTime(work).catch(() => {});
  }

  /** Waits for `work`, but gives `undefined` after `ms`. */
  waitAtMost<T>(ms: number, work: PromiseLike<T>): Promise<T | undefined> {
    return this.#race(work, (wake) => Alarm.giveUpAt(inMs(ms), wake));
  }

  async #race<T>(work: PromiseLike<T>, setAlarm: (wake: () => void) => Alarm): Promise<T | undefined> {
    let alarm: Alarm | undefined;
    const rung = new Promise<undefined>((wake) => {
      alarm = setAlarm(() => wake(undefined));
    });
    try {
      return await this.wait(Promise.race([work, rung]));
    } finally {
      alarm?.clear();
    }
  }

  /** Runs `cleanUp` when the call has ended. */
  onDispose(cleanUp: () => void): void {
    this.#cleanUps.push(cleanUp);
  }

  dispose(): void {
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp();
  }
}
