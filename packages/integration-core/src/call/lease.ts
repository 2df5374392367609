import type { Connection } from "../contract/adapter.js";
import type { Deadline } from "../time/deadline.js";

/** A connection, kept open for as long as calls and bodies hold it. */
export class Lease<C extends Connection = Connection> {
  readonly connection: C;
  /** The hash that stands for its credential. */
  readonly credentialId: string;
  /** That of the tenant's connection before a reload. */
  readonly formerCredentialId: string | undefined;
  #holders = 0;
  #retired = false;

  constructor(connection: C, credentialId: string, formerCredentialId: string | undefined) {
    this.connection = connection;
    this.credentialId = credentialId;
    this.formerCredentialId = formerCredentialId;
  }

  /** Returns the function that lets go. */
  readonly hold = (): (() => void) => {
    this.#holders++;
    return () => {
      if (--this.#holders === 0 && this.#retired) this.connection.close?.();
    };
  };

  /** Releases the sockets once no call or body uses them. */
  retire(): void {
    this.#retired = true;
    if (this.#holders === 0) this.connection.close?.();
  }
}

/** Where a client's calls get their connection: fixed options, or a pool of tenants. */
export interface LeaseSource<C extends Connection> {
  readonly tenant: string | undefined;
  /** The lease, if there is no need to wait. */
  ready(): Lease<C> | undefined;
  load(deadline: Deadline): Promise<Lease<C>>;
  /** Says that the lease's credential was refused. True if loading again may give another. */
  distrust(lease: Lease<C>): boolean;
  close(): void;
}
