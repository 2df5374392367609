import { Breaker } from "../admission/breaker.js";
import type { Connection } from "../contract/adapter.js";
import type { ResolvedPolicy } from "../contract/resolve-policy.js";
import { RetryBudget } from "../retry/retry-budget.js";
import { digest } from "../stores/digest.js";
import type { Deadline } from "../time/deadline.js";

/** A connection, with the state that belongs to its credential. */
export class Session<C extends Connection = Connection> {
  readonly connection: C;
  readonly breaker: Breaker | undefined;
  readonly budget: RetryBudget;
  /** Rises at the start and end of each write, so that a later read never joins an earlier one. */
  writes = 0;
  readonly #namespace: string;
  readonly #standIn: () => string;
  #owner: string | undefined;
  #holders = 0;
  #retired = false;

  /** `standIn` names the credential where the connection cannot. `previous` is the tenant's session before a reload. */
  constructor(connection: C, namespace: string, standIn: () => string, policy: ResolvedPolicy, previous?: Session) {
    this.connection = connection;
    this.#namespace = namespace;
    this.#standIn = standIn;
    this.breaker = previous?.breaker ?? (policy.breaker && new Breaker(policy.breaker));
    this.budget = previous?.budget ?? new RetryBudget();
  }

  /** The hash that stands for the credential in keys. */
  owner(override: string | undefined): string {
    if (override !== undefined) return digest(this.#namespace, override);
    return (this.#owner ??= digest(this.#namespace, this.connection.credential ?? this.#standIn()));
  }

  hold(): void {
    this.#holders++;
  }

  release(): void {
    if (--this.#holders === 0 && this.#retired) this.connection.close?.();
  }

  /** Releases the sockets once no call or body uses them. */
  retire(): void {
    this.#retired = true;
    if (this.#holders === 0) this.connection.close?.();
  }
}

/** Where a client's calls get their session: fixed options, or a pool of tenants. */
export interface SessionSource<C extends Connection> {
  readonly tenant: string | undefined;
  /** The session, if there is no need to wait. */
  ready(): Session<C> | undefined;
  load(deadline: Deadline): Promise<Session<C>>;
  /** Says that the session's credential was refused. True if loading again may give another. */
  distrust(session: Session<C>): boolean;
  close(): void;
}
