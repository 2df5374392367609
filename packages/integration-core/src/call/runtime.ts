import { Gate } from "../admission/gate.js";
import { ReplyCache } from "../cache/reply-cache.js";
import type { Connection, Vendor } from "../contract/adapter.js";
import type { Policy } from "../contract/policy.js";
import { resolvePolicy, type ResolvedPolicy } from "../contract/resolve-policy.js";
import { Session } from "./session.js";

/** What a client's calls share, or all the clients of a pool. It outlives their sessions. */
export class Runtime<O = never, C extends Connection = Connection> {
  readonly vendor: Vendor<O, C>;
  readonly policy: ResolvedPolicy;
  readonly gate: Gate;
  readonly cache: ReplyCache | undefined;
  #id: string | undefined;

  constructor(vendor: Vendor<O, C>, policy: Policy | undefined) {
    this.vendor = vendor;
    this.policy = resolvePolicy(policy);
    this.gate = new Gate(this.policy.limits);
    this.cache = this.policy.cache && new ReplyCache(this.policy.cache);
  }

  open(options: O, tenant: string | undefined, previous?: Session): Session<C> {
    // A credential that cannot be named is shared with nobody else.
    const standIn = (): string => `${(this.#id ??= crypto.randomUUID())}/${tenant}`;
    return new Session(this.vendor.connect(options, tenant), this.vendor.name, standIn, this.policy, previous);
  }
}
