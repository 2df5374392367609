import type { Lease, LeaseSource } from "../call/lease.js";
import type { Pipeline } from "../call/pipeline.js";
import type { Connection } from "../contract/adapter.js";
import { failureOf } from "../errors/failure-of.js";
import { Halt } from "../errors/failure.js";
import { Lru } from "../stores/lru.js";
import { Loads } from "./loads.js";

interface PoolOptions<O> {
  readonly load: (id: string) => O | null | undefined | PromiseLike<O | null | undefined>;
  readonly maxTenants: number;
  readonly ttlMs: number;
  readonly loadTimeoutMs: number;
}

interface Tenant<C extends Connection, Client> {
  client?: Client;
  readonly lease: Lease<C>;
  expiresAt: number;
}

const MAX_UNLOADED = 64;

/** The loaded tenants. A client holds only its id, so it goes on working after its tenant is evicted. */
export class TenantPool<O, C extends Connection, Client> {
  readonly #pipeline: Pipeline<O, C>;
  readonly #options: PoolOptions<O>;
  readonly #tenants: Lru<Tenant<C, Client>>;
  /** Kept apart, so that unknown ids cannot push out real tenants. */
  readonly #unloaded = new Lru<Client>(MAX_UNLOADED);
  readonly #loads: Loads<Lease<C>>;

  constructor(pipeline: Pipeline<O, C>, options: PoolOptions<O>) {
    this.#pipeline = pipeline;
    this.#options = options;
    this.#tenants = new Lru(options.maxTenants, (tenant) => tenant.lease.retire());
    this.#loads = new Loads(options.loadTimeoutMs);
  }

  /** An id gives the same client each time, so that a stub on it holds. */
  client(id: string, build: () => Client): Client {
    const tenant = this.#tenants.get(id);
    const client = tenant?.client ?? this.#unloaded.get(id) ?? build();
    if (tenant) tenant.client = client;
    else this.#unloaded.set(id, client, 1);
    return client;
  }

  sourceFor(id: string): LeaseSource<C> {
    const ready = (): Lease<C> | undefined => {
      const tenant = this.#tenants.get(id);
      return tenant && tenant.expiresAt > performance.now() ? tenant.lease : undefined;
    };
    return {
      tenant: id,
      ready,
      load: (deadline) => this.#loads.wait(id, deadline, (mayKeep) => this.#load(id, mayKeep), ready),
      distrust: (lease) => {
        const tenant = this.#tenants.get(id);
        // Another call may already have replaced it.
        if (tenant?.lease === lease) tenant.expiresAt = 0;
        return true;
      },
      close: () => this.forget(id),
    };
  }

  forget(id: string): void {
    this.#loads.outdate(id);
    this.#tenants.delete(id);
  }

  clear(): void {
    this.#loads.outdateAll();
    this.#tenants.clear();
  }

  async #load(id: string, mayKeep: () => boolean): Promise<Lease<C>> {
    const { load, ttlMs } = this.#options;
    let options: O | null | undefined;
    try {
      options = await load(id);
    } catch (thrown) {
      throw new Halt(failureOf(thrown, "load threw"));
    }
    if (options === undefined || options === null) {
      if (mayKeep()) this.#tenants.delete(id);
      throw new Halt({ kind: "MissingIntegration", message: "load gave no options for this tenant." });
    }
    const previous = this.#tenants.get(id);
    const lease = this.#pipeline.connect(options, id, previous?.lease);
    const client = previous?.client ?? this.#unloaded.get(id);
    if (mayKeep()) this.#tenants.set(id, { ...(client && { client }), lease, expiresAt: performance.now() + ttlMs }, 1);
    else lease.retire();
    return lease;
  }
}
