import { setTimeout as sleep } from "node:timers/promises";
import { json, type Received } from "@org/fault-server";
import { orThrow } from "@org/integration-core";
import { expect, test } from "vitest";
import { REPO, start } from "../test-support/start.js";

const ROUTE = "GET /repos/{owner}/{repo}/tags";
const numberOf = ({ url }: Received) => Number(url.searchParams.get("page") ?? 1);
const upTo = (last: number, first = 1) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** Page `n` of `last` holds the item `n`. */
function page(request: Received, last: number, query = "") {
  const number = numberOf(request);
  const link = (to: number, relation: string) => `<${request.url.origin}/tags?${query}page=${to}>; rel="${relation}"`;
  const headers = number < last ? { link: `${link(number + 1, "next")}, ${link(last, "last")}` } : {};
  return json(number > last ? [] : [number], 200, headers);
}

/** Earlier pages take longer, so that they finish out of order. */
async function slow(answer: (request: Received) => ReturnType<typeof json>) {
  const load = { active: 0, most: 0 };
  const server = await start(async (request) => {
    load.most = Math.max(load.most, ++load.active);
    await sleep(120 - (numberOf(request) % 4) * 20);
    load.active--;
    return answer(request);
  });
  return Object.assign(server, { load, numbers: () => server.requests.map(numberOf).toSorted((a, b) => a - b) });
}

test.each([
  [undefined, 1],
  [4, 4],
  [1_000_000, 9],
])("concurrency %s has %i in flight, and keeps the order", async (concurrency, most) => {
  using server = await slow((request) => page(request, 10));
  expect(await server.github.paginate(ROUTE, REPO, { concurrency })).toBeSuccess(upTo(10));
  expect([server.load.most, server.numbers()]).toEqual([most, upTo(10)]);
});

test.each([
  ["grew", 9],
  ["shrank", 3],
])("a listing that %s after its first page is read to its end", async (_, last) => {
  using server = await slow((request) => page(request, numberOf(request) === 1 ? 5 : last));
  expect(await server.github.paginate(ROUTE, REPO, { concurrency: 8 })).toBeSuccess(upTo(last));
});

test("done() and break stop it, and cancel the pages in flight", async () => {
  using server = await start((request) => (numberOf(request) > 2 ? { fault: "hang" } : page(request, 40)));
  const options = { concurrency: 4 };
  const first = await server.github.paginate(ROUTE, REPO, ({ data }, done) => (done(), data), options);
  expect([orThrow(first), server.requests.length]).toEqual([[1], 1]);
  for await (const each of server.github.paginate.iterator(ROUTE, REPO, options)) {
    if (orThrow(each).url.endsWith("tags")) continue;
    await expect.poll(() => server.pending).toBe(3);
    break;
  }
  await expect.poll(() => server.pending).toBe(0);
  expect(server.requests).toHaveLength(6);
});

test("resumeFrom names the first page that is missing, whichever failed first", async () => {
  let failing = [4, 7];
  using server = await slow((request) => (failing.includes(numberOf(request)) ? json({}, 502) : page(request, 10)));
  const items = [];
  let resumeFrom;
  for await (const each of server.github.paginate.iterator(ROUTE, REPO, { concurrency: 8 })) {
    if (each.isOk) items.push(...each.value.data);
    else resumeFrom = each.error.details?.resumeFrom;
  }
  expect([items, resumeFrom]).toEqual([upTo(3), `${server.url}/tags?page=4`]);
  failing = [];
  expect(await server.github.paginate(ROUTE, REPO, { concurrency: 8, resumeFrom })).toBeSuccess(upTo(10, 4));
});

test("pages with a cursor stay serial, and links that cannot be guessed are guessed once", async () => {
  using cursors = await slow((request) => page(request, 5, `after=c${numberOf(request)}&`));
  expect(await cursors.github.paginate(ROUTE, REPO, { concurrency: 4 })).toBeSuccess(upTo(5));
  expect([cursors.load.most, cursors.requests.length]).toEqual([1, 5]);
  using signed = await slow((request) => page(request, 10, `signature=${numberOf(request)}&`));
  expect(await signed.github.paginate(ROUTE, REPO, { concurrency: 4 })).toBeSuccess(upTo(10));
  expect(signed.requests.length).toBeLessThanOrEqual(13);
});

test("a concurrency that makes no sense is refused", async () => {
  using server = await start(json([]));
  for (const concurrency of [0, 1.5, NaN])
    expect(await server.github.paginate(ROUTE, REPO, { concurrency })).toFailWith("InvalidRequest", { attempts: 0 });
});
