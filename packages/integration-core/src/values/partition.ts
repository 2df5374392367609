import { ok, type Result } from "true-myth/result";
import { settleAll, type Errors } from "./all.js";
import { cover, unwatched } from "./ignored.js";
import { SafeTask } from "./to-task.js";
import type { AnyStep, AnyValue, IntegrationTask, OkOf } from "./types.js";

export interface Partitioned<T, E> {
  readonly successes: T[];
  readonly failures: E[];
}

function split(results: readonly Result<unknown, unknown>[]): Partitioned<unknown, unknown> {
  return {
    successes: results.flatMap((result) => (result.isOk ? [result.value] : [])),
    failures: results.flatMap((result) => (result.isErr ? [result.error] : [])),
  };
}

/** Sorts values into successes and failures, each in input order. */
export function partition<A extends readonly AnyValue[]>(values: A): Partitioned<OkOf<A[number]>, Errors<A>>;
export function partition(values: readonly AnyValue[]): unknown {
  return split(values);
}

/** `partition` for tasks. Its own task never fails. */
export function partitionAsync<A extends readonly AnyStep[]>(
  steps: A,
): IntegrationTask<Partitioned<OkOf<Awaited<A[number]>>, Errors<A>>, never>;
export function partitionAsync(steps: readonly AnyStep[]): unknown {
  const run = async (): Promise<unknown> => {
    const results = await settleAll(steps);
    const parts = split(results.map(unwatched));
    cover(parts, results);
    return ok(parts);
  };
  return new SafeTask(run());
}
