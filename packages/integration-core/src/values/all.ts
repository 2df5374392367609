import type { Result } from "true-myth";
import { ok } from "true-myth/result";
import type { UnexpectedException } from "../errors/kinds.js";
import { carryOutcome } from "./carry-outcome.js";
import { unwatched, watched } from "./ignored.js";
import { SafeTask } from "./to-task.js";
import type { AnyStep, AnyValue, ErrOf, IntegrationTask, IntegrationValue, OkOf } from "./types.js";

/** The success types of a list of values or tasks, position by position. */
export type Values<A extends readonly unknown[]> = { -readonly [I in keyof A]: OkOf<Awaited<A[I]>> };

/** Their error types. A bare promise may also reject. */
export type Errors<A extends readonly unknown[]> =
  | ErrOf<Awaited<A[number]>>
  | (Extract<A[number], Promise<unknown>> extends never ? never : UnexpectedException);

export function combine(results: readonly Result<unknown, unknown>[]): Result<unknown[], unknown> {
  const values: unknown[] = [];
  for (const result of results.map(unwatched)) {
    if (result.isErr) return carryOutcome(result.cast<unknown[]>(), results);
    values.push(result.value);
  }
  return ok(values);
}

/** Waits for every step, so that nothing is still running when the caller hears of a failure. */
export async function settleAll(steps: readonly unknown[]): Promise<Result<unknown, unknown>[]> {
  return Promise.all(steps.map((step) => new SafeTask(Promise.resolve(step))));
}

/** All the values, or the first failure in input order. */
export function all<const A extends readonly AnyValue[]>(values: A): IntegrationValue<Values<A>, Errors<A>>;
export function all(values: readonly AnyValue[]): unknown {
  return watched(combine(values));
}

/** `all` for tasks. It waits for every one. */
export function allAsync<const A extends readonly AnyStep[]>(steps: A): IntegrationTask<Values<A>, Errors<A>>;
export function allAsync(steps: readonly AnyStep[]): unknown {
  return new SafeTask(settleAll(steps).then(combine));
}
