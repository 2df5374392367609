import type { Result } from "true-myth/result";
import type { UnexpectedException } from "../errors/kinds.js";
import { combine, settleAll, type Errors, type Values } from "./all.js";
import { watched } from "./ignored.js";
import { flattened, thrownAsFailure } from "./success.js";
import { SafeTask } from "./to-task.js";
import type { AnyStep, AnyValue, ErrOf, IntegrationTask, IntegrationValue, OkOf } from "./types.js";

function applyLast(args: readonly unknown[], values: unknown[]): unknown {
  const last = args.at(-1);
  if (typeof last !== "function")
    throw new TypeError("The last argument of zip must be a function that combines the values.");
  return last(...values);
}

/**
 * Combines values, or gives the first failure.
 * @example zip(owner, name, (owner, name) => `${owner}/${name}`)
 */
export function zip<const A extends readonly AnyValue[], R>(
  ...args: [...values: A, combine: (...values: Values<A>) => R]
): IntegrationValue<OkOf<R>, Errors<A> | ErrOf<R> | UnexpectedException>;
export function zip(...args: unknown[]): unknown {
  try {
    // SAFETY: the signature above says that all but the last are Results.
    const values = combine(args.slice(0, -1) as Result<unknown, unknown>[]);
    return watched(values.isOk ? flattened(applyLast(args, values.value)) : values);
  } catch (thrown) {
    return thrownAsFailure(thrown);
  }
}

/** `zip` for tasks. It waits for every one. */
export function zipAsync<const A extends readonly AnyStep[], R>(
  ...args: [...steps: A, combine: (...values: Values<A>) => R]
): IntegrationTask<OkOf<Awaited<R>>, Errors<A> | ErrOf<Awaited<R>> | UnexpectedException>;
export function zipAsync(...args: unknown[]): unknown {
  const run = async (): Promise<unknown> => {
    const values = combine(await settleAll(args.slice(0, -1)));
    return values.isOk ? flattened(await applyLast(args, values.value)) : values;
  };
  return new SafeTask(run());
}
