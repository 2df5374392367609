import type { Input, WriteTarget } from "@org/integration-core/adapter";
import { fillPath } from "./check-input.js";
import type { Endpoint } from "./endpoint.js";

/** A write's URL is its target, whatever the verb. A POST adds to what is there, so nothing drops its retry. */
export function targetOf({ route, path }: Endpoint, params: Input, ownToken: string | undefined): WriteTarget {
  // One URL writes a file on any branch.
  const branch = typeof params.branch === "string" && path.includes("/contents/") ? params.branch : "";
  const writes = [JSON.stringify([fillPath(path, params), branch, ownToken])];
  return { writes, yieldsTo: route.method === "POST" ? [] : writes };
}
