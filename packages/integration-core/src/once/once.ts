import type { Stage } from "../contract/call.js";
import { invalidInput } from "../errors/failure.js";
import { KeyedWrite } from "./keyed-write.js";
import { memoryClaims } from "./memory-claims.js";

// For the whole process, since a service may make a client for each event.
const inMemory = memoryClaims();

/** Makes a write that has a key safe to repeat. */
export const once: Stage<unknown> = (call, next) => {
  const { options, plan, policy } = call;
  const key = options.once;
  if (key === undefined) return next(call);
  // An empty key is a missing value, and would make all such writes one.
  if (typeof key !== "string" || key === "") throw invalidInput("once", "must be text that is not empty.");
  const rules = plan.once?.();
  if (!rules) throw invalidInput("once", "is not supported by this operation.");
  return new KeyedWrite(call, next, rules, key, policy.once?.store ?? inMemory).run();
};
