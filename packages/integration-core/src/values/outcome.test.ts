import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import {
  all,
  allAsync,
  attempt,
  attemptAsync,
  failure,
  fx,
  integrationError,
  success,
  traverse,
  zip,
  zipAsync,
} from "../index.js";
import "../vitest.js";

const refused = failure(integrationError("RateLimited", { retryAfterMs: 7 }));
const lost = failure(integrationError("Network"));
const after = <R>(ms: number, result: R) => attemptAsync(() => sleep(ms, result));

const COMBINATORS: Record<string, (other: typeof lost | typeof refused) => unknown> = {
  all: (other) => all([success(1), refused, other]),
  zip: (other) => zip(refused, other, () => 1),
  allAsync: (other) => allAsync([refused, after(5, other)]),
  zipAsync: (other) => zipAsync(refused, after(5, other), () => 1),
  traverse: (other) => traverse([after(1, refused), after(20, other)], (step) => step),
  and: (other) => after(1, refused).and(after(20, other)),
  or: (other) => after(1, other).or(refused),
  "fx with a failing finally": (other) =>
    fx(async function* (bind) {
      try {
        yield* bind(refused);
      } finally {
        yield* bind(other);
      }
    }),
};

test.each(Object.entries(COMBINATORS))("%s has an unknown outcome only if one of its steps has", async (_, combine) => {
  expect(await combine(lost)).toFailWith("RateLimited", {
    retryAfterMs: 7,
    outcome: "unknown",
    userMessage: expect.stringContaining("may have gone through"),
  });
  expect(await combine(refused)).toFailWith("RateLimited", { outcome: "not-applied" });
});

// vitest fails the run on any unhandled rejection.
test("attempt refuses what it cannot wait for, and leaves a lazy thenable alone", async () => {
  for (const work of [async () => 1, () => Promise.reject(new Error("boom")), () => after(1, refused)])
    expect(attempt<unknown>(work)).toFailWith("UnexpectedException", {
      message: expect.stringContaining("attemptAsync"),
    });
  await sleep(10);
  // oxlint-disable-next-line unicorn/no-thenable
  expect(attempt(() => ({ then: () => expect.unreachable() })).isOk).toBe(true);
});
