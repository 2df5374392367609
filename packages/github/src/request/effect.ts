import type { Effect } from "@org/integration-core/adapter";
import { allRoutes } from "./routes.js";

const POSTS_THAT_READ = [
  /^\/markdown(\/raw)?$/,
  /^\/repos\/[^/]+\/[^/]+\/releases\/generate-notes$/,
  /^\/applications\/[^/]+\/token$/,
  /^\/(orgs|users)\/[^/]+\/attestations\/bulk-list$/,
];

// These act, where other PUTs set state: a repeat does it again, or fails after a hidden success.
const PUTS_THAT_ACT = /\/(merge|update-branch|dismissals)$|\/contents\/|\/outside_collaborators\//;

const isKnownPut = (path: string): boolean =>
  [...allRoutes().values()].some(({ method, url }) => method === "PUT" && url === path);

/** GitHub has no idempotency keys, so only reads and the SDK's state-setting PUTs may repeat. */
export function effectOf(method: string, path: string, isSdkMethod: boolean): Effect {
  if (method === "GET" || method === "HEAD") return "read";
  if (method === "POST" && POSTS_THAT_READ.some((route) => route.test(path))) return "read";
  return method === "PUT" && !PUTS_THAT_ACT.test(path) && (isSdkMethod || isKnownPut(path)) ? "repeatable" : "write";
}
