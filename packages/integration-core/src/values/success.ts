import type { Result } from "true-myth";
import { err, isInstance, ok } from "true-myth/result";
import type { IntegrationError, UnexpectedException } from "../errors/kinds.js";
import { unexpected } from "../errors/unexpected.js";
import { unwatched } from "./ignored.js";
import type { IntegrationValue } from "./types.js";

/** Boxes a value. */
export function success<T>(value: T): IntegrationValue<T, never> {
  return ok(value);
}

/** Boxes an error. */
export function failure<E extends IntegrationError>(error: E): IntegrationValue<never, E> {
  return err(error);
}

/** Boxes a throw. */
export function thrownAsFailure(thrown: unknown): IntegrationValue<never, UnexpectedException> {
  return err(unexpected(thrown));
}

/** A Result stays as it is; anything else is a success. */
export function flattened(value: unknown): Result<unknown, unknown> {
  return isInstance(value) ? unwatched(value) : ok(value);
}

/** Guards against JavaScript callers, whom no compiler has told that a Result is due. */
export function expectResult(value: unknown): Result<unknown, unknown> {
  if (isInstance(value)) return unwatched(value);
  throw new TypeError(`Expected a Result or a task, but got ${typeof value}. Wrap a plain value in success().`);
}
