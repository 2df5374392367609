import { admission } from "../admission/admission.js";
import { cache } from "../cache/cache.js";
import type { Connection, Vendor } from "../contract/adapter.js";
import type { Next, Stage } from "../contract/call.js";
import type { Policy } from "../contract/policy.js";
import { resolvePolicy, type ResolvedPolicy } from "../contract/resolve-policy.js";
import { once } from "../once/once.js";
import { retry } from "../retry/retry.js";
import { digest } from "../stores/digest.js";
import { makeAttempt } from "../wire/make-attempt.js";
import type { CredentialState } from "./credential-state.js";
import { CredentialStates } from "./credential-states.js";
import { Lease } from "./lease.js";

/** The stages in their order, from the outside in. */
function compose(policy: ResolvedPolicy): Next<CredentialState> {
  const stages: Stage<CredentialState>[] = [
    ...(policy.cache ? [cache(policy.cache)] : []),
    once,
    retry(),
    admission(policy.limits),
  ];
  return stages.reduceRight<Next<CredentialState>>((next, stage) => (call) => stage(call, next), makeAttempt);
}

/** What all the calls of a client or a pool go through. It outlives their connections. */
export class Pipeline<O = never, C extends Connection = Connection> {
  readonly vendor: Vendor<O, C>;
  readonly policy: ResolvedPolicy;
  readonly credentials: CredentialStates;
  readonly run: Next<CredentialState>;
  #id: string | undefined;

  constructor(vendor: Vendor<O, C>, policy: Policy | undefined) {
    this.vendor = vendor;
    this.policy = resolvePolicy(policy);
    this.credentials = CredentialStates.for(this.policy.limits);
    this.run = compose(this.policy);
  }

  /** The hash that stands for a credential in keys. */
  idOf(credential: string): string {
    return digest(this.vendor.name, credential);
  }

  /** `former` is the tenant's lease before a reload. */
  connect(options: O, tenant: string | undefined, former?: Lease): Lease<C> {
    const connection = this.vendor.connect(options, tenant);
    // A credential that cannot be named is shared with nobody else.
    const id = this.idOf(connection.credential ?? `${(this.#id ??= crypto.randomUUID())}/${tenant}`);
    return new Lease(connection, id, former?.credentialId);
  }
}
