import type { Connection, Vendor } from "../contract/adapter.js";
import { callerOf } from "../errors/call-site.js";
import { failureOf } from "../errors/failure-of.js";
import type { Failure } from "../errors/failure.js";
import { secretsIn } from "../errors/find-secrets.js";
import { isIntegrationError } from "../errors/is-integration-error.js";
import { KIND_TABLE } from "../errors/kind-table.js";
import type { IntegrationError } from "../errors/kinds.js";
import { networkFailure } from "../errors/network-failure.js";
import { peek, peekText } from "../errors/peek.js";
import { toCallError } from "./to-call-error.js";

const NETWORK_CODE = /^(E[A-Z]+|EAI_\w+|UND_ERR_\w+)$|CERT/;

/** What an adapter can tell from its bare SDK's throw. */
export interface Thrown {
  readonly failure: Failure;
  readonly operation?: string | undefined;
  readonly isRead?: boolean | undefined;
  /** The request's, so that an echo of its credential can be removed. */
  readonly headers?: unknown;
}

/** Reads an abort, a timeout or a network fault, which look the same from every SDK. */
export function transportFailure(thrown: unknown): Failure | undefined {
  const name = peekText(thrown, "name");
  const network = networkFailure(thrown);
  // A missing file has such a code too, and a path.
  if (NETWORK_CODE.test(network.code ?? "") && !peek(thrown, "path")) return network;
  if (name === "AbortError") return { kind: "Cancelled", message: "the request was aborted.", outcome: "unknown" };
  if (name === "TimeoutError") return { kind: "Timeout", message: "no reply in time.", outcome: "unknown" };
  return peekText(thrown, "message") === "fetch failed" ? network : undefined;
}

/** The error for what a bare SDK threw. `read` gives `undefined` for a throw that is not the SDK's. It never throws. */
export function errorFromThrown(
  vendor: Vendor<never, Connection>,
  thrown: unknown,
  read: (thrown: unknown) => Thrown | undefined,
): IntegrationError {
  if (isIntegrationError(thrown)) return thrown;
  let known: Thrown | undefined;
  try {
    known = read(thrown);
  } catch {
    // Such as a body that holds itself. It is then read as any other throw.
  }
  const { failure = failureOf(thrown), operation = "request", isRead, headers } = known ?? {};
  const ofWrite = known ? (failure.outcome ?? KIND_TABLE[failure.kind].outcome) : "unknown";
  const context = {
    vendor,
    operation,
    tenant: undefined,
    site: callerOf(errorFromThrown),
    input: undefined,
    options: {},
    connection: { credential: undefined, secrets: secretsIn(headers) },
    attempts: 1,
    outcome: isRead ? "not-applied" : ofWrite,
    last: undefined,
  } as const;
  return toCallError(context, failure);
}
