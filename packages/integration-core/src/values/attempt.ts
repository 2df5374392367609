import { Task } from "true-myth/task";
import { isIntegrationError } from "../errors/is-integration-error.js";
import type { IntegrationError } from "../errors/kinds.js";
import { peek } from "../errors/peek.js";
import { watched } from "./ignored.js";
import { failure, flattened, thrownAsFailure } from "./success.js";
import { SafeTask } from "./to-task.js";
import type { AnyValue, IntegrationTask, IntegrationValue, OkOf } from "./types.js";

type ToError = (thrown: unknown) => IntegrationError | undefined;

function caught(thrown: unknown, toError: ToError | undefined): AnyValue {
  if (isIntegrationError(thrown)) return failure(thrown);
  try {
    const error = toError?.(thrown);
    return isIntegrationError(error) ? failure(error) : thrownAsFailure(thrown);
  } catch (thrownByMapper) {
    return thrownAsFailure(thrownByMapper);
  }
}

// By tag, for promises of other realms. Any other thenable may be a lazy query, which `then` would run.
const isRunning = (value: unknown): value is PromiseLike<unknown> =>
  peek(value, Symbol.toStringTag) === "Promise" || value instanceof Task;

function notAwaited(work: PromiseLike<unknown>): AnyValue {
  // Nobody else holds it, so its rejection would end the process.
  work.then(undefined, () => {});
  return thrownAsFailure(new TypeError("attempt cannot wait for an async function. Use attemptAsync."));
}

/**
 * Runs synchronous code that may throw. A thrown `IntegrationError` passes through; `toError` may name any other throw.
 * @example attempt(() => new URL(text), () => missingData("The link is not a URL."))
 */
export function attempt<R>(fn: () => R, toError?: ToError): IntegrationValue<OkOf<R>>;
export function attempt(fn: () => unknown, toError?: ToError): unknown {
  try {
    const value = fn();
    return isRunning(value) ? notAwaited(value) : watched(flattened(value));
  } catch (thrown) {
    return caught(thrown, toError);
  }
}

/**
 * `attempt` for code that returns a promise.
 * @example const row = await attemptAsync(() => db.services.find(id));
 */
export function attemptAsync<R>(fn: () => R, toError?: ToError): IntegrationTask<OkOf<Awaited<R>>>;
export function attemptAsync(fn: () => unknown, toError?: ToError): unknown {
  const run = async (): Promise<unknown> => flattened(await fn());
  return new SafeTask(run().catch((thrown: unknown) => caught(thrown, toError)));
}
