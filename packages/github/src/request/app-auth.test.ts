import { generateKeyPairSync } from "node:crypto";
import { createAppAuth } from "@octokit/auth-app";
import { html, json, type Answer, type Received } from "@org/fault-server";
import { afterEach, expect, test, vi } from "vitest";
import { ISSUE, start } from "../test-support/start.js";

const privateKey = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({
  type: "pkcs1",
  format: "pem",
});
const app = (appId = 1) => ({ authStrategy: createAppAuth, auth: { appId, privateKey, installationId: 42 } });
const issued = (token: string) => json({ token, expires_at: "2099-01-01T00:00:00Z" }, 201);
const isExchange = ({ url }: Received) => url.pathname === "/app/installations/42/access_tokens";
const tokensUsed = (requests: readonly Received[]) =>
  requests.filter((request) => !isExchange(request)).map(({ headers }) => headers.authorization);

test("one exchange serves many calls, and two apps with the same installation id never swap tokens", async () => {
  using one = await start((request) => (isExchange(request) ? issued("one") : json({}, 201)), app(1));
  using two = await start((request) => (isExchange(request) ? issued("two") : json({}, 201)), app(2));
  for (const result of await Promise.all([one, two, one, two].map(({ github }) => github.issues.create(ISSUE))))
    expect(result).toBeSuccess();
  expect([tokensUsed(one.requests), tokensUsed(two.requests)]).toEqual([
    ["token one", "token one"],
    ["token two", "token two"],
  ]);
  expect(one.requests.filter(isExchange)).toHaveLength(1);
});

test.each<[Answer, string]>([
  [json({ message: "Not Found" }, 404), "Unauthenticated"],
  [json({ message: "A JSON web token could not be decoded" }, 401), "Unauthenticated"],
  [json({ message: "This installation has been suspended" }, 403), "Forbidden"],
  [json({}, 500), "Unavailable"],
  [{ fault: "reset" }, "Network"],
  [{ ...issued("half"), fault: "cut" }, "Network"],
  [html("<html>"), "HttpException"],
])("an exchange answered %j is reported as that, and is not remembered", async (answer, kind) => {
  using server = await start([answer, issued("good"), json({}, 201)], app());
  expect(await server.github.issues.create(ISSUE)).toFailWith(
    kind as never,
    { outcome: "not-applied", details: { step: "token-exchange" } } as never,
  );
  expect(await server.github.issues.create(ISSUE)).toBeSuccess();
  expect(tokensUsed(server.requests)).toEqual(["token good"]);
});

test("an exchange that hangs is aborted with the call", async () => {
  using server = await start([{ fault: "hang" }, issued("good"), json({}, 201)], app());
  expect(await server.github.issues.create(ISSUE, { timeoutMs: 500 })).toFailWith("Timeout", {
    outcome: "not-applied",
  });
  await vi.waitFor(() => expect(server.pending).toBe(0));
  expect(await server.github.issues.create(ISSUE)).toBeSuccess();
});

/** Makes the tokens that were issued so far a minute old. */
const age = () => vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 60_000 });
afterEach(() => void vi.useRealTimers());

test("a revoked installation token is replaced, once", async () => {
  const script = [
    issued("old"),
    json({}, 201),
    json({}, 401),
    issued("new"),
    json({}, 201),
    json({}, 401),
    issued("newer"),
    json({}, 401),
  ];
  using server = await start(script, app());
  await server.github.issues.create(ISSUE);
  age();
  expect(await server.github.issues.create(ISSUE)).toBeSuccess();
  vi.setSystemTime(Date.now() + 60_000);
  expect(await server.github.issues.create(ISSUE, { timeoutMs: 1_500 })).toFailWith("Unauthenticated", {
    outcome: "not-applied",
  });
  expect(
    tokensUsed(server.requests)
      .map((token) => token?.slice(6))
      .join(),
  ).toBe("old,old,new,new,newer,newer,newer,newer");
});

test("a new token that is refused for a moment is sent again, and not replaced", async () => {
  let knownAt = Infinity;
  using server = await start((request) => {
    if (!isExchange(request)) return json({}, request.at < knownAt ? 401 : 201);
    knownAt = request.at + 500;
    return issued("new");
  }, app());
  for (const result of await Promise.all([1, 2, 3].map(() => server.github.issues.create(ISSUE))))
    expect(result).toBeSuccess();
  expect(server.requests.filter(isExchange)).toHaveLength(1);
});

test("an exchange for another installation keeps its own id", async () => {
  let other: Promise<unknown> | undefined;
  using server = await start(issued("token"), {
    ...app(),
    extend: (octokit) => (other = octokit.auth({ type: "installation", installationId: 7 })),
  });
  await server.github.issues.create(ISSUE);
  await other;
  expect(new Set(server.requests.map(({ url }) => /installations\/(\d+)/.exec(url.pathname)?.[1]))).toEqual(
    new Set(["7", "42", undefined]),
  );
});

test("a missing or mangled key sends nothing", async () => {
  for (const [key, kind] of [
    [undefined, "MissingIntegration"],
    ["not a key", "Unauthenticated"],
    [privateKey.slice(0, 300), "Unauthenticated"],
  ] as const) {
    using server = await start(json({}), { ...app(), auth: { ...app().auth, privateKey: key } });
    expect(await server.github.issues.create(ISSUE)).toFailWith(kind, { outcome: "not-applied" });
    expect(server.requests).toHaveLength(0);
  }
});
