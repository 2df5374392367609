import { hostileValues } from "@org/fault-server";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  allAsync,
  attempt,
  attemptAsync,
  collect,
  failure,
  fx,
  missingData,
  recover,
  success,
  traverse,
  zip,
  zipAsync,
  type IntegrationValue,
} from "../index.js";
import "../vitest.js";

const SEEDED = { seed: 20_260_101, numRuns: 200 };
const value = fc.oneof(
  fc.integer().map(success),
  fc.string().map((text) => failure(missingData(text))),
);
const step = fc.func(value);
const lift = (result: IntegrationValue<number>) => attemptAsync(() => result);

test("the monad laws hold for values, tasks and fx", async () => {
  const laws = fc.asyncProperty(fc.integer(), value, step, step, async (a, m, f, g) => {
    expect(success(a).andThen(f)).toEqual(f(a));
    expect(await lift(success(a)).andThen(f)).toEqual(f(a));
    expect(await lift(m).andThen(success)).toEqual(m);
    const leftFirst = await lift(m).andThen(f).andThen(g);
    expect(await lift(m).andThen((x) => lift(f(x)).andThen(g))).toEqual(leftFirst);
    const inFx = fx(async function* (bind) {
      return g(yield* bind(f(yield* lift(m))));
    });
    expect(await inFx).toEqual(leftFirst);
  });
  await fc.assert(laws, SEEDED);
});

test("no thrown value makes a combinator throw, reject or hang", async () => {
  const hostile = hostileValues();
  const thrown = fc.oneof(
    fc.anything({ withBigInt: true }).map((each) => () => each),
    fc.nat(hostile.length - 1).map((index) => () => hostile[index]),
  );
  const safe = fc.asyncProperty(thrown, async (make) => {
    const boom = (): never => {
      throw make();
    };
    const reject = async () => boom();
    const [good, bad] = [lift(success(1)), lift(failure(missingData("m")))];
    async function* pages() {
      yield success(boom());
    }
    const results = [
      attempt(boom),
      attempt(boom, boom),
      attemptAsync(reject),
      zip(success(1), boom),
      zipAsync(good, reject),
      allAsync([reject()]),
      ...[boom, reject].flatMap((fn: () => Promise<never>) => [
        good.map(fn),
        good.andThen(fn),
        good.inspect(fn),
        bad.orElse(fn),
        bad.mapRejected(fn),
        bad.inspectRejected(fn),
        traverse([1], fn),
      ]),
      recover(bad, { MissingData: reject }),
      recover(failure(missingData("m")), { MissingData: boom }),
      collect(pages(), () => []),
      fx(function* (bind) {
        yield* bind(boom());
      }),
      fx(async function* (bind) {
        yield* bind(reject());
      }),
    ];
    for (const pending of results) {
      const result = await pending;
      expect(result).toFailWith("UnexpectedException");
      expect(JSON.parse(JSON.stringify(result)).error.message).not.toContain("\n");
    }
  });
  await fc.assert(safe, SEEDED);
});
