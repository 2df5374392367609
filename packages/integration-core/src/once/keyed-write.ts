import type { Attempt, OncePlan, Plan, Read } from "../contract/adapter.js";
import type { Call, Next } from "../contract/call.js";
import type { OnceClaim, OnceStore } from "../contract/once-store.js";
import { DEFAULT_ONCE } from "../contract/resolve-policy.js";
import { failureOf } from "../errors/failure-of.js";
import { Halt, type Failure } from "../errors/failure.js";
import { digest } from "../stores/digest.js";
import { Deadline } from "../time/deadline.js";
import { Claim } from "./claim.js";

/** Covers the vendor's rounding of times, and its servers' clocks. */
const LOOK_MARGIN_MS = 60_000;
/** Of the deadline, a quarter and at most this much is kept for a look after the write. */
const LOOK_RESERVE_MS = 5_000;
/** A holder that takes longer may have died after its write. */
const LOOK_AFTER_MS = 1_000;
const [FIRST_POLL_MS, LONGEST_POLL_MS] = [10, 500];
/** With less time left, a waiter gives up and says why. */
const LAST_MOMENT_MS = 50;

const CLAIM_RAN_OUT: Failure = { kind: "Timeout", message: "its claim on the key ran out before it could be sent." };

type Held = Extract<OnceClaim, { waitMs: number }>;
type Found = { readonly value: unknown } | undefined;

/** One call with a key: claim it, look if an earlier write may have landed, send, and look again if this one may have. */
export class KeyedWrite<S> {
  readonly #call: Call<S>;
  readonly #next: Next<S>;
  readonly #rules: OncePlan<unknown>;
  readonly #mark: string;
  readonly #marked: Plan<unknown>;
  readonly #claim: Claim;
  readonly #settleMs: number;

  constructor(call: Call<S>, next: Next<S>, rules: OncePlan<unknown>, key: string, store: OnceStore) {
    const { vendor, history, policy, deadline } = call;
    const { settleMs, rememberMs } = policy.once ?? DEFAULT_ONCE;
    this.#call = call;
    this.#next = next;
    this.#rules = rules;
    // Marks stay in what was written, so this hash can never change.
    this.#mark = digest("once", vendor.name, history.tenant ?? "", history.operation, rules.target, key);
    this.#marked = rules.marked(this.#mark);
    this.#claim = new Claim(store, this.#mark, deadline, rememberMs);
    this.#settleMs = settleMs;
  }

  async run(): Promise<unknown> {
    const { deadline, policy, history } = this.#call;
    const startedAt = performance.now();
    let hasLooked = false;
    for (let pollMs = FIRST_POLL_MS; ; pollMs = Math.min(LONGEST_POLL_MS, pollMs * 2)) {
      const sendMs = Math.min(deadline.remainingMs, policy.timeoutMs);
      const sendBy = performance.now() + sendMs;
      const claim = await this.#claim.take(sendMs + this.#settleMs);
      if (claim.state === "claimed") return this.#holding(claim.doubtMs, sendBy);
      if (claim.state === "done") {
        const value = await this.#beforeSending(() => this.#rules.load(claim.id, this.#read));
        history.once = "found";
        return value;
      }
      const hasWaited = performance.now() - startedAt > Math.min(LOOK_AFTER_MS, deadline.remainingMs);
      if (!hasLooked && (claim.state === "settling" || hasWaited)) {
        hasLooked = true;
        const found = await this.#beforeSending(() => this.#look(claim.doubtMs));
        if (found) return this.#done(found.value, "found");
      } else await this.#wait(claim, pollMs);
    }
  }

  async #wait({ state, waitMs }: Held, pollMs: number): Promise<void> {
    const { deadline, history } = this.#call;
    const spareMs = deadline.remainingMs - LAST_MOMENT_MS;
    // A call that is sending usually ends long before its claim does.
    if (spareMs > (state === "settling" ? waitMs : pollMs)) return deadline.sleep(Math.min(waitMs, pollMs));
    history.outcome = "unknown";
    const reason =
      state === "settling" ? "an earlier write with this key may still land" : "another call is sending this key";
    throw new Halt({
      kind: "Unavailable",
      code: "OncePending",
      retryAfterMs: Math.ceil(waitMs),
      message: `${reason}. Repeat it later.`,
    });
  }

  async #holding(doubtMs: number | undefined, sendBy: number): Promise<unknown> {
    const { history } = this.#call;
    const startedAt = performance.now();
    try {
      const found = doubtMs === undefined ? undefined : await this.#beforeSending(() => this.#look(doubtMs));
      return await (found ? this.#done(found.value, "found") : this.#done(await this.#send(sendBy), "sent"));
    } catch (thrown) {
      const { outcome, last } = history;
      const found =
        outcome === "unknown" ? await this.#look(performance.now() - startedAt).catch(() => undefined) : undefined;
      if (found) return this.#done(found.value, "found");
      // The error is the write's, so it must be cleaned of what the write sent.
      history.last = last;
      await this.#claim.release(outcome === "unknown" ? this.#settleMs : undefined);
      throw thrown;
    }
  }

  async #send(sendBy: number): Promise<unknown> {
    const whole = this.#call.deadline;
    const reserveMs = Math.min(LOOK_RESERVE_MS, whole.remainingMs / 4);
    const bounds = { ...whole.bounds, endsAt: whole.bounds.endsAt - reserveMs };
    const deadline = new Deadline(bounds, whole.policyEndsAt - reserveMs - performance.now());
    const attempt = (running: Attempt): Promise<unknown> => {
      if (performance.now() > sendBy) throw new Halt({ ...CLAIM_RAN_OUT, byCaller: true });
      return this.#marked.attempt(running);
    };
    try {
      return await this.#next({ ...this.#call, deadline, plan: { ...this.#marked, attempt }, effect: "write" });
    } finally {
      deadline.dispose();
    }
  }

  async #done(value: unknown, how: "sent" | "found"): Promise<unknown> {
    this.#call.history.once = how;
    await this.#claim.finish(this.#rules.idOf(value));
    return value;
  }

  async #look(agoMs: number): Promise<Found> {
    const value = await this.#rules.find(this.#mark, agoMs + LOOK_MARGIN_MS, this.#read);
    return value === undefined ? undefined : { value };
  }

  async #beforeSending<T>(look: () => Promise<T>): Promise<T> {
    try {
      return await look();
    } catch (thrown) {
      const failure = failureOf(thrown);
      const message = `nothing was sent, because the look for an earlier write failed: ${failure.message} The look needs ${this.#rules.needs}.`;
      throw new Halt({ ...failure, message, details: { ...failure.details, step: "look" } });
    }
  }

  /** This stage is inside the cache, so no look is cached, shared or stale. Nor does one count as an attempt of the write. */
  readonly #read: Read = async <T>(plan: Plan<T>): Promise<T> => {
    const { history } = this.#call;
    const { attempts } = history;
    try {
      // SAFETY: the stages give what the plan's `attempt` gave.
      return (await this.#next({ ...this.#call, plan, effect: "read" })) as T;
    } finally {
      history.attempts = attempts;
    }
  };
}
