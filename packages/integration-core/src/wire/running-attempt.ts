import type { Attempt, Reply } from "../contract/adapter.js";
import type { Call } from "../contract/call.js";
import { SafeBody } from "../contract/safe-body.js";
import { failureOf, haltedWith, unencodable } from "../errors/failure-of.js";
import { Halt, type Failure } from "../errors/failure.js";
import { KIND_TABLE } from "../errors/kind-table.js";
import type { CallError } from "../errors/kinds.js";
import { Alarm } from "../time/alarm.js";
import { CALLER_TIMEOUT, Deadline, STALLED, UNBOUNDED } from "../time/deadline.js";

// One shared reason, since the default builds a DOMException with a stack for each abort.
const OVER = new DOMException("The attempt is over.", "AbortError");
const ATTEMPT_TIMEOUT: Failure = { kind: "Timeout", message: "no reply within policy.attemptTimeoutMs." };

const now = (): number => performance.now();

/** One request under its time limits. It settles on time even if the SDK ignores the signal. */
export class RunningAttempt implements Attempt {
  readonly cached: unknown;
  readonly maxResponseBytes: number;
  readonly bufferedIdleMs: number;
  unrepeatable = false;
  request: Attempt["request"];
  uploading: Promise<void> | undefined;
  reply: Reply | undefined;
  timeoutHint: Attempt["timeoutHint"];
  closes: Attempt["closes"];

  readonly #call: Call;
  readonly #controller = new AbortController();
  readonly #limitMs: number;
  #sent = false;
  #endsAt: number;
  #notBefore = 0;
  #moving: { at: number; patienceMs: number } | undefined;
  #resumeDeadline: (() => void) | undefined;
  #alarm: Alarm | undefined;
  #reject: ((halt: Halt) => void) | undefined;

  constructor(call: Call) {
    const { policy, plan, effect, options } = call;
    this.#call = call;
    // A write will not get a second try, so it gets the whole deadline.
    const isUnlimited = effect === "write" || plan.isSlow || options.timeoutMs !== undefined;
    this.#limitMs = isUnlimited ? Infinity : policy.attemptTimeoutMs;
    this.#endsAt = now() + this.#limitMs;
    this.cached = call.cached;
    this.maxResponseBytes = policy.maxResponseBytes;
    this.bufferedIdleMs = call.isTimedByCaller ? policy.idleTimeoutMs : policy.bufferedIdleMs;
  }

  get sent(): boolean {
    return this.#sent;
  }

  /** Fetching a credential has the attempt's limit too, but takes nothing from the request's. */
  set sent(sent: boolean) {
    if (sent && !this.#sent) this.#endsAt = Math.max(this.#endsAt, now() + this.#limitMs);
    this.#sent = sent;
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Gives the value, or throws a `Halt`. */
  run(): Promise<unknown> {
    const { deadline, plan } = this.#call;
    return new Promise((resolve, reject) => {
      this.#reject = reject;
      this.#alarm = Alarm.giveUpAt(
        () => this.#dueAt(),
        () => this.fail(this.#timeout()),
      );
      deadline.watch((failure) => this.fail(failure));
      const succeeded = (value: unknown): void => {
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

  progress(patienceMs = this.#call.policy.idleTimeoutMs): void {
    if (!this.#reject) return;
    const { deadline, slot } = this.#call;
    const sooner = !this.#moving || patienceMs < this.#moving.patienceMs;
    if (this.uploading) slot?.movesUnseen();
    if (this.#moving) {
      slot?.moved(this.#moving.at);
      this.#endsAt += now() - this.#moving.at;
    }
    this.#resumeDeadline ??= deadline.pauseWhile(now);
    this.#moving = { at: now(), patienceMs };
    if (sooner) this.#alarm?.rearm();
  }

  uploaded(draining: boolean): void {
    if (!this.#reject) return;
    this.#stopMoving();
    if (draining) this.#notBefore = now() + this.#call.policy.idleTimeoutMs;
    this.#alarm?.rearm();
  }

  stream(chunks: AsyncIterable<Uint8Array> | Uint8Array, close: () => void): SafeBody {
    const { policy, deadline, history, slot } = this.#call;
    const idleMs = policy.idleTimeoutMs;
    const toError = (failure: Failure): CallError => history.toError(this.#withReply(failure));
    if (chunks instanceof Uint8Array)
      return new SafeBody({ chunks, deadline: new Deadline(UNBOUNDED, Infinity), idleMs, toError, close });
    const releaseConnection = this.#call.holdConnection();
    const kept = slot?.keepFor(chunks);
    const body = new SafeBody({
      chunks: kept?.chunks ?? chunks,
      deadline: new Deadline(deadline.bounds, Infinity),
      idleMs,
      toError,
      close() {
        close();
        kept?.release();
        releaseConnection();
      },
    });
    if (this.signal.aborted) body.cancel();
    else this.signal.addEventListener("abort", () => body.cancel());
    return body;
  }

  /** True for the first to end the attempt. */
  #end(): boolean {
    if (!this.#reject) return false;
    this.#reject = undefined;
    this.#stopMoving();
    this.#alarm?.clear();
    this.#call.deadline.watch(undefined);
    return true;
  }

  #stopMoving(): void {
    if (!this.#moving) return;
    this.#endsAt += now() - this.#moving.at;
    this.#resumeDeadline?.();
    this.#moving = this.#resumeDeadline = undefined;
  }

  #dueAt(): number {
    const { policyEndsAt, bounds } = this.#call.deadline;
    const ours = this.#moving
      ? this.#moving.at + this.#moving.patienceMs
      : Math.max(this.#notBefore, Math.min(policyEndsAt, this.#endsAt));
    return Math.min(ours, bounds.endsAt);
  }

  #timeout(): Failure {
    const { deadline } = this.#call;
    const callerFirst = this.#dueAt() >= deadline.bounds.endsAt;
    if (callerFirst) deadline.stopped ??= CALLER_TIMEOUT;
    else if (!this.#moving && deadline.policyEndsAt <= this.#endsAt) deadline.stopped ??= deadline.expiry;
    const failure = deadline.stopped ?? (this.#moving ? STALLED : ATTEMPT_TIMEOUT);
    return this.#alarm?.wasLate ? { ...failure, byCaller: true } : failure;
  }

  #explain(thrown: unknown): Failure {
    const { reply } = this;
    if (reply && reply.status >= 300 && !haltedWith(thrown)) return this.classify(reply);
    return (!this.sent && unencodable(thrown)) || failureOf(thrown);
  }

  classify(reply: Reply): Failure {
    const { plan, vendor } = this.#call;
    try {
      return plan.classify ? plan.classify(reply) : vendor.classify(reply);
    } catch (thrownByClassify) {
      return failureOf(thrownByClassify, "classify threw");
    }
  }

  #withReply(failure: Failure): Failure {
    const { requestIdHeader } = this.#call.vendor;
    const hint = (failure.kind === "Timeout" && this.timeoutHint?.()) || this.#call.plan.hint?.(failure);
    return {
      ...failure,
      // An attempt's failure may come through here twice.
      message: hint && !failure.message.endsWith(hint) ? `${failure.message} ${hint}` : failure.message,
      status: failure.status ?? this.reply?.status,
      requestId: failure.requestId ?? ((requestIdHeader && this.reply?.headers.get(requestIdHeader)) || undefined),
      outcome: this.sent ? (failure.outcome ?? KIND_TABLE[failure.kind].outcome) : "not-applied",
    };
  }
}
