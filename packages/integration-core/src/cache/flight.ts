import type { Call, History } from "../contract/call.js";
import { failureOf } from "../errors/failure-of.js";
import { Halt, isTransient, type Failure } from "../errors/failure.js";
import { SharedDeadline } from "./shared-deadline.js";

/** A reply, with the store's write if that is still on its way. */
export interface Fetched {
  readonly value: unknown;
  readonly saving: Promise<void> | undefined;
}

type Read<S> = (call: Call<S>) => Promise<Fetched>;
type Ending = { readonly copies: Fetched[] } | { readonly failure: Failure };

// The same request would get these again. Any other failure may have been this one request's bad luck.
const VERDICTS = new Set(["Unauthenticated", "Forbidden", "NotFound", "Conflict", "InvalidRequest"]);
const isVerdict = (failure: Failure): boolean => VERDICTS.has(failure.kind) && !isTransient(failure);
const NOT_NEEDED: Failure = { kind: "Cancelled", message: "another request gave the answer.", byCaller: true };

/** One for each caller, made before any of them can change the value. The original is first. */
function copiesOf(fetched: Fetched, count: number): Fetched[] {
  try {
    return Array.from({ length: count }, (_, index) =>
      index === 0 ? fetched : { ...fetched, value: structuredClone(fetched.value) },
    ).toReversed();
  } catch {
    return [fetched];
  }
}

/** A read that several callers wait for. It runs as its first caller's would, and stops when the last has left. */
export class Flight<S> {
  readonly #deadline = new SharedDeadline();
  readonly #history: History;
  readonly #read: Read<S>;
  readonly #ending: Promise<Ending>;
  #isSameTick = true;

  constructor(first: Call<S>, read: Read<S>) {
    this.#history = first.history.branch();
    this.#read = read;
    this.#deadline.callers.add(first.deadline);
    process.nextTick(() => (this.#isSameTick = false));
    const ended = (ending: Ending): Ending => {
      this.#deadline.stop(NOT_NEEDED);
      this.#deadline.dispose();
      return ending;
    };
    this.#ending = read({ ...first, deadline: this.#deadline, history: this.#history }).then(
      (fetched) => ended({ copies: copiesOf(fetched, Math.max(1, this.#deadline.callers.size)) }),
      (thrown: unknown) => ended({ failure: failureOf(thrown) }),
    );
  }

  /** Once the request has left, its answer may be older than something that a new caller already knows of. */
  get isOpen(): boolean {
    return !this.#deadline.stopped && (this.#isSameTick || this.#history.attempts === 0);
  }

  /** For the first caller, whose own request this is. */
  async lead(call: Call<S>): Promise<Fetched> {
    let ending: Ending;
    try {
      ending = await call.deadline.wait(this.#ending);
      this.#leave(call);
    } catch (stopped) {
      const failure = failureOf(stopped);
      const message = [failure.message, this.#history.waitingFor?.()].filter(Boolean).join(" ");
      // Stopped with its last caller, the read ends at once, and knows best how far it got.
      ending = this.#leave(call) ? await this.#ending : { failure: { ...failure, message } };
    }
    this.#tell(call.history);
    if ("failure" in ending) throw new Halt(ending.failure);
    return ending.copies.pop() ?? this.#read(call);
  }

  /** For a later caller. Sharing must not cost it its answer, so after a failure or a long silence it asks for itself. */
  async follow(call: Call<S>): Promise<Fetched> {
    const { deadline, policy } = call;
    this.#deadline.callers.add(deadline);
    let shared: Fetched | undefined;
    try {
      const ending = await deadline.waitAtMost(
        Math.min(policy.attemptTimeoutMs, deadline.remainingMs / 2),
        this.#ending,
      );
      if (!ending) return await this.#race(call);
      if ("copies" in ending) shared = ending.copies.pop();
      else if (isVerdict(ending.failure)) {
        this.#tell(call.history);
        throw new Halt(ending.failure);
      }
    } catch (thrown) {
      if (deadline.stopped && !call.history.last) this.#tell(call.history);
      throw thrown;
    } finally {
      this.#leave(call);
    }
    if (!shared) return this.#read(call);
    this.#tell(call.history);
    return shared;
  }

  /** Sends the caller's own request, and takes whichever answer comes first. */
  async #race(call: Call<S>): Promise<Fetched> {
    let shared: Fetched | undefined;
    void this.#ending.then((ending) => {
      if (!("copies" in ending) || !this.#deadline.callers.has(call.deadline)) return;
      shared = ending.copies.pop();
      if (shared) call.deadline.stop(NOT_NEEDED);
    });
    try {
      return await this.#read(call);
    } catch (thrown) {
      if (!shared) throw thrown;
      this.#tell(call.history);
      return shared;
    }
  }

  /** True for the last to leave. */
  #leave({ deadline }: Call): boolean {
    const { callers } = this.#deadline;
    if (callers.size === 1) this.#deadline.stop(deadline.stopped ?? NOT_NEEDED);
    callers.delete(deadline);
    return callers.size === 0;
  }

  #tell(history: History): void {
    history.attempts += this.#history.attempts;
    history.waitedMs += this.#history.waitedMs;
    history.last = this.#history.last ?? history.last;
  }
}
