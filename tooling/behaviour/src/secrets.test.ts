import { inspect } from "node:util";
import { hostileValues, serve } from "@org/fault-server";
import { memoryCache, memoryLimits } from "@org/integration-core";
import { createGitHub } from "@org/integration-github";
import { createS3 } from "@org/integration-s3";
import { createSlack } from "@org/integration-slack";
import { describe, expect, test } from "vitest";
import { FAST, s3, VENDORS } from "./test-support/vendors.js";

const SECRET = "a+b/CREDENTIAL=";
const PRIVATE = "a customer's PRIVATE words";
const everything = (value: unknown) =>
  inspect(value, { depth: 30, showHidden: true, maxStringLength: null }) + JSON.stringify(value);

describe.each(VENDORS)("$name", (vendor) => {
  test("neither credential nor body is in an error, an event or a store's key, even when the server echoes them", async () => {
    using server = await serve(({ headers, body }, index) => {
      const echoed = `${JSON.stringify(headers)} ${encodeURIComponent(SECRET)} ${body.toString()} ${PRIVATE}`;
      return (
        [
          vendor.echo(echoed),
          { status: 502, body: echoed },
          { body: echoed },
          { fault: "reset" } as const,
          vendor.throttle(600),
        ][index] ?? {}
      );
    });
    const seen: unknown[] = [];
    const spy = <T extends object>(store: T) =>
      new Proxy(store, {
        get:
          (target, name) =>
          (...args: unknown[]) => (seen.push(args), Object(target)[name](...args)),
      });
    const client = vendor.create(server.url, SECRET, {
      ...FAST,
      onEvent: (event) => seen.push(event),
      limits: spy(memoryLimits()),
      cache: { store: spy(memoryCache()) },
    });
    for (let call = 0; call < 5; call++)
      seen.push((await client.write(PRIVATE)).match({ Ok: () => expect.unreachable(), Err: (error) => error }));
    await client.read("a");
    expect(everything(seen)).toContain("[redacted]");
    expect(everything(seen)).not.toMatch(/CREDENTIAL|PRIVATE/);
  });

  test("a credential and a URL work as they were pasted", async () => {
    using server = await serve((request) => vendor.ok(request));
    for (const [url, secret] of [
      [` ${server.url}/\n`, `\uFEFF ${SECRET}\r\n`],
      [`\uFEFF${server.url}`, `${SECRET}\t`],
    ])
      expect(await vendor.create(url!, secret).read("a")).toBeSuccess();
    expect(
      server.requests.map((request) => [vendor.credentialOf(request), request.url.pathname.includes("//")]),
    ).toEqual([
      [SECRET, false],
      [SECRET, false],
    ]);
  });

  test("a missing or malformed credential, or a URL that is none, sends nothing", async () => {
    using server = await serve({});
    for (const blank of [undefined, "", " \n"])
      expect(await vendor.create(server.url, blank).write("a")).toFailWith("MissingIntegration", {
        attempts: 0,
        vendor: vendor.name,
      });
    for (const malformed of ["CREDENTIAL\nmore", "CREDENTIAL…"]) {
      const result = await vendor.create(server.url, malformed).write("a");
      expect(result).toFailWith("Unauthenticated", { attempts: 0 });
      expect(everything(result)).not.toContain("CREDENTIAL");
    }
    expect(await vendor.create("not a URL", SECRET).write("a")).toFailWith("InvalidRequest", { attempts: 0 });
    expect(server.requests).toHaveLength(0);
  });
});

test("printing a client shows no credential", () => {
  const clients = [
    createGitHub({ auth: SECRET }),
    createSlack({ token: SECRET }),
    createS3(s3.options("http://127.0.0.1:1", SECRET)),
  ];
  expect(inspect(clients, { depth: 30, showHidden: true })).not.toContain("CREDENTIAL");
});

test("no value thrown from an argument, an option or a transport makes a call throw, reject or hang", async () => {
  const url = "http://127.0.0.1:1";
  for (const thrown of hostileValues()) {
    const boom = (): never => {
      throw thrown;
    };
    const hostile = new Proxy({}, { ownKeys: boom, get: boom }) as never;
    const policy = { retry: false } as const;
    const github = createGitHub({ auth: "t", baseUrl: url, policy, request: { fetch: boom } });
    const slack = createSlack({ token: "t", slackApiUrl: url, policy, fetch: boom });
    const store = createS3({ ...s3.options(url, "t"), policy, requestHandler: { handle: boom } });
    const results = await Promise.all([
      github.meta.get(),
      github.meta.get(hostile),
      github.meta.get({}, hostile),
      github.graphql("{ a }", { nested: hostile }),
      github.paginate("GET /a", hostile),
      slack.api.test(),
      slack.api.test(hostile),
      slack.filesUploadV2(hostile),
      slack.api.test({ nested: hostile }),
      slack.chatStream({ channel: "C", thread_ts: "1" }).append(hostile),
      store.listBuckets(),
      store.listBuckets(hostile),
      store.send(hostile),
      store.upload(hostile),
      store.presign(hostile, hostile),
      store.waitUntilBucketExists(hostile, hostile),
      createS3({ ...s3.options(url, "t"), credentials: boom }).listBuckets(),
      createGitHub({ auth: "t", extend: boom }).meta.get(),
    ]);
    for (const result of results)
      expect(JSON.parse(JSON.stringify(result))).toMatchObject({ variant: "Err", error: { kind: expect.any(String) } });
  }
});
