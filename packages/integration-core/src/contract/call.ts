import type { Failure } from "../errors/failure.js";
import type { CallError, Outcome } from "../errors/kinds.js";
import type { Deadline } from "../time/deadline.js";
import type { Attempt, Connection, Effect, Plan, StepOptions, Vendor } from "./adapter.js";
import type { Emit } from "./events.js";
import type { ResolvedPolicy } from "./resolve-policy.js";

/** One stage of the call path. It gives the value, or throws a `Halt`. `State` is what it needs of the credential's. */
export type Stage<State> = <S extends State>(call: Call<S>, next: Next<S>) => Promise<unknown>;
export type Next<State> = (call: Call<State>) => Promise<unknown>;

/** A call on its way through the stages. A stage tells the next ones something by passing on a changed copy. */
export interface Call<State = unknown> {
  readonly vendor: Vendor<never, Connection>;
  readonly policy: ResolvedPolicy;
  readonly connection: Connection;
  readonly plan: Plan<unknown>;
  readonly options: StepOptions;
  /** The plan's, unless the caller overrode it. */
  readonly effect: Effect;
  readonly deadline: Deadline;
  /** Whether a `timeoutMs` of the caller's has replaced the policy's. */
  readonly isTimedByCaller: boolean;
  readonly history: History;
  /** The hash that stands for the credential in keys. */
  readonly credentialId: string;
  readonly credential: State;
  /** Keeps the connection's sockets open until the function that it returns is called. */
  holdConnection(): () => void;

  /** From the cache: the stored value, for revalidation. */
  readonly cached: unknown;
  /** From retry: runs when the wait in line is over, and throws a `Halt` if the request must not be sent after all. */
  readonly beforeAttempt: (() => void) | undefined;
  /** From admission. */
  readonly slot: Slot | undefined;
}

/** A call's identity, and what has happened to it so far. */
export interface History {
  readonly operation: string;
  readonly tenant: string | undefined;
  /** Rises with each call in the process. It orders the line. */
  readonly number: number;
  readonly emit: Emit;
  attempts: number;
  /** Once unknown, always unknown. */
  outcome: Outcome;
  last: Attempt | undefined;
  /** What the next attempt would meet, after the last one's failure. */
  heldBy: "gate" | "breaker" | undefined;
  /** While it is in line: what for, and what the user can change. */
  waitingFor: (() => string) | undefined;
  waitedMs: number;
  stale: boolean;
  once: "sent" | "found" | undefined;
  toError(failure: Failure): CallError;
  /** An empty history under the same identity, for a request that several calls share. */
  branch(): History;
}

/** An attempt's place among the requests in flight. */
export interface Slot {
  /** File bytes have been moving since then. */
  moved(since: number): void;
  /** File bytes move from now until the attempt ends, where we cannot see them: in the socket's buffer. */
  movesUnseen(): void;
  /** Keeps the slot for a body that outlives the attempt. Read the chunks that it returns, and then `release`. */
  keepFor(chunks: AsyncIterable<Uint8Array>): { readonly chunks: AsyncIterable<Uint8Array>; release(): void };
}
