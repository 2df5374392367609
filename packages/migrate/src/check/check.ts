import { inOrder, type Finding } from "../finding.js";
import type { Service } from "../service.js";
import { catches } from "./catches.js";
import { dropped } from "./dropped.js";
import { Kinds } from "./kinds.js";
import { rejections } from "./rejections.js";

export const OUR_PACKAGES: RegExp = /^@org\/integration-(core|github|slack|s3)$/;

/** Every place where a failure would go unseen, or be misread. */
export function check(service: Service): Finding[] {
  const missing = service.unresolved(OUR_PACKAGES);
  if (missing) throw new Error(`The types of ${missing} cannot be found, so nothing can be checked. Install it first.`);
  const kinds = new Kinds(service.checker);
  const nodes = service.nodes();
  // Where a place has two hazards, the first says more.
  return inOrder([
    ...nodes.flatMap((node) => rejections(kinds, node)),
    ...nodes.flatMap((node) => catches(kinds, service, node)),
    ...nodes.flatMap((node) => dropped(kinds, node)),
  ]);
}
