import type { Runtime } from "../call/runtime.js";
import type { Session, SessionSource } from "../call/session.js";
import type { Connection } from "../contract/adapter.js";
import { failureOf } from "../errors/failure-of.js";
import { Halt } from "../errors/failure.js";
import { Lru } from "../stores/lru.js";
import type { Deadline } from "../time/deadline.js";

interface Loading<C extends Connection> {
  readonly session: Promise<Session<C>>;
  readonly startedAt: number;
  waiters: number;
}

interface Tenant<C extends Connection, Client> {
  client?: Client;
  readonly session: Session<C>;
  expiresAt: number;
}

/** The loaded tenants. A client holds only its id, so it goes on working after its tenant is evicted. */
export class TenantPool<O, C extends Connection, Client> {
  readonly #runtime: Runtime<O, C>;
  readonly #load: (id: string) => O | null | undefined | PromiseLike<O | null | undefined>;
  readonly #ttlMs: number;
  readonly #tenants: Lru<Tenant<C, Client>>;
  readonly #loading = new Map<string, Loading<C>>();

  constructor(
    runtime: Runtime<O, C>,
    load: (id: string) => O | null | undefined | PromiseLike<O | null | undefined>,
    maxTenants: number,
    ttlMs: number,
  ) {
    this.#runtime = runtime;
    this.#load = load;
    this.#ttlMs = ttlMs;
    this.#tenants = new Lru(maxTenants, (tenant) => tenant.session.retire());
  }

  /** Only a loaded tenant keeps its client, so that unknown ids cannot push out real ones. */
  client(id: string, build: () => Client): Client {
    const tenant = this.#tenants.get(id);
    return tenant ? (tenant.client ??= build()) : build();
  }

  sourceFor(id: string): SessionSource<C> {
    return {
      tenant: id,
      ready: () => {
        const tenant = this.#tenants.get(id);
        return tenant && tenant.expiresAt > performance.now() ? tenant.session : undefined;
      },
      load: (deadline) => this.#await(id, deadline),
      distrust: (session) => {
        const tenant = this.#tenants.get(id);
        // Another call may already have replaced it.
        if (tenant?.session === session) tenant.expiresAt = 0;
        return true;
      },
      close: () => this.forget(id),
    };
  }

  forget(id: string): void {
    this.#loading.delete(id);
    this.#tenants.delete(id);
  }

  clear(): void {
    this.#loading.clear();
    this.#tenants.clear();
  }

  async #await(id: string, deadline: Deadline): Promise<Session<C>> {
    let loading = this.#loading.get(id);
    if (!loading || performance.now() - loading.startedAt >= this.#runtime.policy.timeoutMs) {
      const started: Loading<C> = {
        session: this.#open(id, () => this.#loading.get(id) === started),
        startedAt: performance.now(),
        waiters: 0,
      };
      this.#loading.set(id, (loading = started));
    }
    loading.waiters++;
    try {
      return await deadline.wait(loading.session);
    } finally {
      // Settled, or hanging with nobody left to wait: either way the next call loads afresh.
      const over = --loading.waiters === 0 || !deadline.stopped;
      if (over && this.#loading.get(id) === loading) this.#loading.delete(id);
    }
  }

  async #open(id: string, isWanted: () => boolean): Promise<Session<C>> {
    let options: O | null | undefined;
    try {
      options = await this.#load(id);
    } catch (thrown) {
      throw new Halt(failureOf(thrown, "load threw"));
    }
    if (options === undefined || options === null) {
      if (isWanted()) this.#tenants.delete(id);
      throw new Halt({ kind: "MissingIntegration", message: "load gave no options for this tenant." });
    }
    const previous = this.#tenants.get(id);
    const session = this.#runtime.open(options, id, previous?.session);
    // Options that were being loaded when the tenant was forgotten serve only the calls that waited for them.
    if (isWanted()) this.#tenants.set(id, { ...previous, session, expiresAt: performance.now() + this.#ttlMs }, 1);
    else session.retire();
    return session;
  }
}
