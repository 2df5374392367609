import type { Call } from "../contract/call.js";
import { digest } from "../stores/digest.js";
import { canonicalJson } from "./entry.js";

/** Without a name for its credential, nothing tells one caller's reply from another's. */
export const isCredentialKnown = ({ plan, connection }: Call): boolean =>
  (plan.credential ?? connection.credential) !== undefined;

/** Where the call's reply is kept, or `undefined` if it cannot be. */
export function keyOf({ plan, history, credentialId }: Call): string | undefined {
  if (!plan.cache) return undefined;
  try {
    return `{${credentialId}}:${digest(history.tenant ?? "", history.operation, canonicalJson(plan.cache.key))}`;
  } catch {
    // Arguments without JSON are the SDK's to accept or refuse.
    return undefined;
  }
}
