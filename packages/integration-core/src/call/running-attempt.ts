import type { Attempt, Reply } from "../contract/adapter.js";
import { SafeBody } from "../contract/safe-body.js";
import { failureOf, haltedWith, unencodable } from "../errors/failure-of.js";
import { Halt, type Failure } from "../errors/failure.js";
import { KIND_TABLE } from "../errors/kind-table.js";
import { Alarm } from "../time/alarm.js";
import { CALLER_TIMEOUT, Deadline, STALLED } from "../time/deadline.js";
import type { Planned } from "./call.js";

// One shared reason, since the default builds a DOMException with a stack for each abort.
const OVER = new DOMException("The attempt is over.", "AbortError");
const ATTEMPT_TIMEOUT: Failure = { kind: "Timeout", message: "no reply within policy.attemptTimeoutMs." };

/** One request under its time limits. It settles on time even if the SDK ignores the signal. */
export class RunningAttempt<T> implements Attempt {
  readonly cached: unknown;
  readonly maxResponseBytes: number;
  readonly bufferedIdleMs: number;
  sent = false;
  unrepeatable = false;
  request: Attempt["request"];
  uploading: Promise<void> | undefined;
  reply: Reply | undefined;
  timeoutHint: Attempt["timeoutHint"];
  closes: Attempt["closes"];

  readonly #planned: Planned<T>;
  readonly #controller = new AbortController();
  #endsAt: number;
  #notBefore = 0;
  #moving: { at: number; patienceMs: number } | undefined;
  #alarm: Alarm | undefined;
  #reject: ((halt: Halt) => void) | undefined;

  constructor(planned: Planned<T>, limitMs: number, cached: unknown) {
    this.#planned = planned;
    this.#endsAt = performance.now() + limitMs;
    this.cached = cached;
    const { policy } = planned.call.runtime;
    this.maxResponseBytes = policy.maxResponseBytes;
    this.bufferedIdleMs = planned.deadline.bounds.endsAt === Infinity ? policy.bufferedIdleMs : policy.idleTimeoutMs;
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Gives the value, or throws a `Halt`. */
  run(): Promise<T> {
    const { deadline, plan } = this.#planned;
    return new Promise<T>((resolve, reject) => {
      this.#reject = reject;
      this.#alarm = new Alarm(
        () => this.#dueAt(),
        () => this.fail(this.#timeout()),
      );
      deadline.watch((failure) => this.fail(failure));
      const succeeded = (value: T): void => {
        if (this.#end()) resolve(value);
        // A server that answered early must not keep the source and the socket.
        if (this.uploading) this.#controller.abort(OVER);
      };
      const failed = (thrown: unknown): void => {
        if (this.#reject) this.fail(this.#explain(thrown));
      };
      try {
        plan.attempt(this).then(succeeded, failed);
      } catch (thrown) {
        failed(thrown);
      }
    });
  }

  fail(failure: Failure): Error {
    const halt = new Halt(this.#withReply(failure));
    const reject = this.#reject;
    if (this.#end()) {
      reject?.(halt);
      this.#controller.abort(OVER);
    }
    return halt;
  }

  progress(patienceMs = this.#planned.call.runtime.policy.idleTimeoutMs): void {
    if (!this.#reject) return;
    const sooner = !this.#moving || patienceMs < this.#moving.patienceMs;
    this.#creditTransferTime();
    this.#moving = { at: performance.now(), patienceMs };
    if (sooner) this.#alarm?.rearm();
  }

  uploaded(draining: boolean): void {
    if (!this.#reject) return;
    this.#creditTransferTime();
    if (draining) this.#notBefore = performance.now() + this.#planned.call.runtime.policy.idleTimeoutMs;
    this.#alarm?.rearm();
  }

  stream(chunks: AsyncIterable<Uint8Array>, close: () => void): SafeBody {
    const { call, session, deadline } = this.#planned;
    session.hold();
    const body = new SafeBody({
      chunks,
      deadline: new Deadline(deadline.bounds, Infinity),
      idleMs: call.runtime.policy.idleTimeoutMs,
      toError: (failure) => call.toError(this.#withReply(failure)),
      close: () => (close(), session.release()),
    });
    if (this.signal.aborted) body.cancel();
    else this.signal.addEventListener("abort", () => body.cancel());
    return body;
  }

  /** True for the first to end the attempt. */
  #end(): boolean {
    if (!this.#reject) return false;
    this.#reject = undefined;
    this.#creditTransferTime();
    this.#alarm?.clear();
    this.#planned.deadline.watch(undefined);
    return true;
  }

  #creditTransferTime(): void {
    if (!this.#moving) return;
    const elapsed = performance.now() - this.#moving.at;
    this.#planned.deadline.policyEndsAt += elapsed;
    this.#endsAt += elapsed;
    this.#moving = undefined;
  }

  #dueAt(): number {
    const { policyEndsAt, bounds } = this.#planned.deadline;
    const ours = this.#moving
      ? this.#moving.at + this.#moving.patienceMs
      : Math.max(this.#notBefore, Math.min(policyEndsAt, this.#endsAt));
    return Math.min(ours, bounds.endsAt);
  }

  #timeout(): Failure {
    const { deadline } = this.#planned;
    const callerFirst = this.#dueAt() >= deadline.bounds.endsAt;
    if (callerFirst) deadline.stopped ??= CALLER_TIMEOUT;
    else if (!this.#moving && deadline.policyEndsAt <= this.#endsAt) deadline.stopped ??= deadline.expiry;
    return deadline.stopped ?? (this.#moving ? STALLED : ATTEMPT_TIMEOUT);
  }

  #explain(thrown: unknown): Failure {
    const { reply } = this;
    if (reply && reply.status >= 300 && !haltedWith(thrown)) return this.classify(reply);
    return (!this.sent && unencodable(thrown)) || failureOf(thrown);
  }

  classify(reply: Reply): Failure {
    const { plan, call } = this.#planned;
    try {
      return plan.classify ? plan.classify(reply) : call.runtime.vendor.classify(reply);
    } catch (thrownByClassify) {
      return failureOf(thrownByClassify, "classify threw");
    }
  }

  #withReply(failure: Failure): Failure {
    const { requestIdHeader } = this.#planned.call.runtime.vendor;
    const hint = failure.kind === "Timeout" && this.timeoutHint?.();
    return {
      ...failure,
      message: hint ? `${failure.message} ${hint}` : failure.message,
      status: failure.status ?? this.reply?.status,
      requestId: failure.requestId ?? ((requestIdHeader && this.reply?.headers.get(requestIdHeader)) || undefined),
      outcome: this.sent ? (failure.outcome ?? KIND_TABLE[failure.kind].outcome) : "not-applied",
    };
  }
}
