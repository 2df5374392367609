import { ok, type Result } from "true-myth/result";
import type { UnexpectedException } from "../errors/kinds.js";
import { carryOutcome } from "./carry-outcome.js";
import { expectResult, thrownAsFailure } from "./success.js";
import { SafeTask } from "./to-task.js";
import type { AnyStep, ErrOf, IntegrationTask, OkOf } from "./types.js";

async function fanOut<I>(
  items: readonly I[],
  fn: (item: I, index: number) => unknown,
  concurrency: number,
): Promise<unknown> {
  if (!(concurrency >= 1) || Math.floor(concurrency) !== concurrency) {
    throw new TypeError(`concurrency must be a whole number of 1 or more, not ${concurrency}.`);
  }
  const values: unknown[] = Array.from({ length: items.length });
  const queue = items.entries();
  const failures: Result<unknown, unknown>[] = [];

  const work = async (): Promise<void> => {
    for (const [index, item] of queue) {
      if (failures.length > 0) return;
      let result: Result<unknown, unknown>;
      try {
        result = expectResult(await fn(item, index));
      } catch (thrown) {
        result = thrownAsFailure(thrown);
      }
      if (result.isOk) values[index] = result.value;
      else failures.push(result);
    }
  };
  await Promise.all(Array.from({ length: Math.min(concurrency, items.length) }, work));
  return failures[0] ? carryOutcome(failures[0], failures) : ok(values);
}

/**
 * Runs `fn` on each item, 8 at a time unless told otherwise, and gives the values in input order.
 * After a failure it starts nothing new, waits for what is running, and gives that failure.
 * @example traverse(names, (repo) => github.repos.get({ owner, repo }), { concurrency: 4 })
 */
export function traverse<I, R extends AnyStep>(
  items: Iterable<I>,
  fn: (item: I, index: number) => R,
  options?: { readonly concurrency?: number | undefined },
): IntegrationTask<OkOf<Awaited<R>>[], ErrOf<Awaited<R>> | UnexpectedException>;
export function traverse<I>(
  items: Iterable<I>,
  fn: (item: I, index: number) => unknown,
  options?: { readonly concurrency?: number | undefined },
): unknown {
  const run = async (): Promise<unknown> => fanOut([...items], fn, options?.concurrency ?? 8);
  return new SafeTask(run());
}
