import { Pipeline } from "../call/pipeline.js";
import { runnerOver, type Runner } from "../call/runner.js";
import type { Connection, Vendor } from "../contract/adapter.js";
import type { Policy } from "../contract/policy.js";
import { positive, whole } from "../contract/resolve-policy.js";
import { TenantPool } from "./tenant-pool.js";

export interface TenantsOptions<O> {
  /** Gives a tenant's client options, or `undefined` if it has not connected this vendor. */
  readonly load: (id: string) => O | null | undefined | PromiseLike<O | null | undefined>;
  readonly policy?: Policy | undefined;
  /** How many tenants stay loaded; the least recently used goes first. Default 1,000. */
  readonly maxTenants?: number | undefined;
  /** How long loaded options are used. Default 5 minutes. */
  readonly ttlMs?: number | undefined;
  /** How long a `load` that has not answered keeps the next from starting. Default 1.5 times `policy.timeoutMs`. */
  readonly loadTimeoutMs?: number | undefined;
}

export interface Tenants<Client> {
  /** The tenant's client, at once. Its first call runs `load`. */
  for(id: string): Client;
  /** Drops the tenant's options. Calls in flight finish. */
  forget(id: string): void;
  /** Drops every tenant, and so releases all sockets. */
  close(): void;
}

/** A pool of clients, each with its own credential. `build` makes a client's surface, as for a single client. */
export function createTenants<O, C extends Connection, Client>(
  vendor: Vendor<O, C>,
  options: TenantsOptions<O>,
  build: (runner: Runner<C>) => Client,
): Tenants<Client> {
  const { load } = options;
  if (typeof load !== "function") throw new TypeError("load must be a function that gives a tenant's client options.");
  const pipeline = new Pipeline(vendor, options.policy);
  const pool = new TenantPool<O, C, Client>(pipeline, {
    load,
    maxTenants: whole(1_000)(options.maxTenants, "maxTenants"),
    ttlMs: positive(300_000)(options.ttlMs, "ttlMs"),
    // Past the deadline of the call that began it, and within that of the next.
    loadTimeoutMs: positive(pipeline.policy.timeoutMs * 1.5)(options.loadTimeoutMs, "loadTimeoutMs"),
  });
  return {
    for: (id) => pool.client(id, () => build(runnerOver(pipeline, pool.sourceFor(id)))),
    forget: (id) => pool.forget(id),
    close: () => pool.clear(),
  };
}
