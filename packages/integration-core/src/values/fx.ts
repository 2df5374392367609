import { isInstance } from "true-myth/result";
import { isIntegrationError } from "../errors/is-integration-error.js";
import type { IntegrationError, UnexpectedException } from "../errors/kinds.js";
import { carryOutcome } from "./carry-outcome.js";
import { watched } from "./ignored.js";
import { expectResult, failure, flattened, thrownAsFailure } from "./success.js";
import { SafeTask } from "./to-task.js";
import type { AnyStep, AnyValue, ErrOf, InsideFx, IntegrationTask, IntegrationValue, OkOf } from "./types.js";

/** Makes a value, a task or a promise of a value ready for `yield*`. */
export interface Bind {
  <R extends AnyValue>(value: R): Generator<ErrOf<R>, OkOf<R>, InsideFx>;
  <R extends AnyStep>(step: R): AsyncGenerator<ErrOf<Awaited<R>>, OkOf<Awaited<R>>, InsideFx>;
}

function* bindValue(value: unknown): Generator<unknown, unknown> {
  const result = expectResult(value);
  return result.isOk ? result.value : yield result.error;
}

async function* bindLater(step: unknown): AsyncGenerator<unknown, unknown> {
  return yield* bindValue(await step);
}

const bind = (step: unknown): unknown => (isInstance(step) ? bindValue(step) : bindLater(step));

function stoppedAt(yielded: unknown): AnyValue {
  if (isIntegrationError(yielded)) return failure(yielded);
  return thrownAsFailure(
    new TypeError("fx got something that is not one of our errors. Write yield*, with the star.", { cause: yielded }),
  );
}

// A body only yields to report a failure. `return` then runs its `finally` blocks, whose steps may fail in turn.
function runSync(body: Generator<unknown, unknown>): unknown {
  const first = body.next();
  if (first.done) return flattened(first.value);
  const later: AnyValue[] = [];
  for (let step; !(step = body.return(undefined)).done;) later.push(stoppedAt(step.value));
  return carryOutcome(stoppedAt(first.value), later);
}

async function runAsync(body: AsyncGenerator<unknown, unknown>): Promise<unknown> {
  const first = await body.next();
  if (first.done) return flattened(first.value);
  const later: AnyValue[] = [];
  for (let step; !(step = await body.return(undefined)).done;) later.push(stoppedAt(step.value));
  return carryOutcome(stoppedAt(first.value), later);
}

/**
 * Straight-line code that stops at the first failure. `finally` and `using` run; a throw is `UnexpectedException`.
 * @example
 * const tag = await fx(async function* (bind) {
 *   const repo = yield* bind(required(service.repo, "This service has no repository."));
 *   const release = yield* github.repos.getLatestRelease(repo);
 *   return release.data.tag_name;
 * });
 */
export function fx<E extends IntegrationError, R>(
  body: (bind: Bind) => AsyncGenerator<E, R, InsideFx>,
): IntegrationTask<OkOf<R>, E | ErrOf<R> | UnexpectedException>;
export function fx<E extends IntegrationError, R>(
  body: (bind: Bind) => Generator<E, R, InsideFx>,
): IntegrationValue<OkOf<R>, E | ErrOf<R> | UnexpectedException>;
export function fx(body: (bind: Bind) => Generator<unknown, unknown> | AsyncGenerator<unknown, unknown>): unknown {
  try {
    // SAFETY: `bind` picks at run time what Bind's two signatures pick by type.
    const running = body(bind as Bind);
    return Symbol.asyncIterator in running ? new SafeTask(runAsync(running)) : watched(runSync(running));
  } catch (thrown) {
    return thrownAsFailure(thrown);
  }
}
