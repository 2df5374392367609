import { S3 } from "@aws-sdk/client-s3";
import { Octokit } from "@octokit/rest";
import { runScript } from "@org/fault-server";
import { orThrow } from "@org/integration-core";
import "@org/integration-core/vitest";
import { createGitHub } from "@org/integration-github";
import { mockGitHub } from "@org/integration-github/testing";
import { createS3 } from "@org/integration-s3";
import { mockS3 } from "@org/integration-s3/testing";
import { createSlack } from "@org/integration-slack";
import { mockSlack } from "@org/integration-slack/testing";
import { LogLevel, WebClient } from "@slack/web-api";
import { setupServer } from "msw/node";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const KINDS = [
  "Unauthenticated",
  "Forbidden",
  "RateLimited",
  "NotFound",
  "Conflict",
  "InvalidRequest",
  "Unavailable",
  "Network",
  "Timeout",
  "HttpException",
] as const;
const REPO = { owner: "acme", repo: "web" };
const AWS = { region: "eu-west-1", credentials: { accessKeyId: "DUMMY", secretAccessKey: "dummy" } };
const policy = { retry: false, timeoutMs: 1_000 } as const;
const quiet = { debug() {}, info() {}, warn() {}, error() {} };
const soon = () => AbortSignal.timeout(1_000);

/** `calls` work on the adapter and on the raw SDK alike. The first writes, and `count` says how many writes have landed. */
const SUBJECTS = [
  {
    name: "github",
    mock: mockGitHub,
    seed: { repos: [{ owner: "acme", name: "web" }] },
    adapter: () => createGitHub({ auth: "dummy", policy }),
    raw: () => new Octokit({ auth: "dummy", log: quiet, request: { signal: soon() } }),
    calls: {
      "issues.create": (client: Octokit) => client.issues.create({ ...REPO, title: "Bug" }),
      graphql: (client: Octokit) => client.graphql("{ a }"),
    },
    count: async () => orThrow(await createGitHub({ auth: "dummy" }).issues.listForRepo(REPO)).data.length,
    unmodelled: (client: Octokit) => client.gists.list(),
  },
  {
    name: "slack",
    mock: mockSlack,
    seed: { channels: [{ id: "C1", name: "eng" }] },
    adapter: () => createSlack({ token: "dummy", policy }),
    raw: () =>
      new WebClient("dummy", {
        retryConfig: { retries: 0 },
        rejectRateLimitedCalls: true,
        timeout: 1_000,
        logLevel: LogLevel.ERROR,
      }),
    calls: { "chat.postMessage": (client: WebClient) => client.chat.postMessage({ channel: "C1", text: "a" }) },
    count: async () =>
      orThrow(await createSlack({ token: "dummy" }).conversations.history({ channel: "C1" })).messages?.length,
    unmodelled: (client: WebClient) => client.emoji.list(),
  },
  {
    name: "s3",
    mock: mockS3,
    seed: { buckets: [{ name: "acme" }] },
    adapter: () => createS3({ ...AWS, policy }),
    raw: () => new S3({ ...AWS, maxAttempts: 1 }),
    calls: {
      putObject: (client: S3) => client.putObject({ Bucket: "acme", Key: "a", Body: "a" }, { abortSignal: soon() }),
      headObject: (client: S3) => client.headObject({ Bucket: "acme", Key: "a" }, { abortSignal: soon() }),
    },
    count: async () => orThrow(await createS3(AWS).listObjectsV2({ Bucket: "acme" })).KeyCount,
    unmodelled: (client: S3) => client.getBucketCors({ Bucket: "acme" }),
  },
];

const server = setupServer();
beforeAll(() => server.listen({ onUnhandledRequest: "error" }));
afterAll(() => server.close());

describe.each(SUBJECTS)("$name", (subject) => {
  const calls = Object.entries<(client: never) => PromiseLike<unknown>>(Object(subject.calls));
  const [operation, write] = calls[0]!;
  const ours = () => subject.adapter() as never;

  function start() {
    const mock = Object(subject.mock());
    mock.seed(subject.seed);
    server.resetHandlers(...mock.handlers);
    return mock;
  }

  test.each(KINDS)("fail with %s gives that kind, and the raw SDK fails too", async (kind) => {
    for (const [name, call] of calls) {
      start().fail(name, kind);
      await Promise.all([
        expect(call(subject.raw() as never)).rejects.toBeInstanceOf(Error),
        call(ours()).then((result) => expect(result).toFailWith(kind, { operation: name })),
      ]);
    }
    expect(await subject.count()).toBe(0);
  });

  test("fail takes times, a wait and a code, and otherwise lasts until reset", async () => {
    const mock = start();
    mock.fail("*", "RateLimited", { times: 1, retryAfterMs: 7_000 });
    mock.fail(operation, "Conflict", { code: "already_exists" });
    expect(await write(ours())).toFailWith("RateLimited", { retryAfterMs: 7_000 });
    for (let call = 0; call < 2; call++) expect(await write(ours())).toFailWith("Conflict", { code: "already_exists" });
    mock.reset();
    expect(mock.calls).toEqual([]);
    expect(await write(ours())).toFailWith("NotFound");
    expect(() => mock.fail("no.such", "NotFound")).toThrow("no operation");
    expect(() => mock.fail("*", "MissingData")).toThrow("cannot cause");
  });

  test("with LostReply the write lands", async () => {
    start().fail(operation, "LostReply");
    expect(await write(ours())).toFailWith("Network", { outcome: "unknown" });
    expect(await subject.count()).toBe(1);
  });

  test("two mocks give the same answers and share no state", async () => {
    const answers = [];
    for (let run = 0; run < 2; run++) {
      start();
      answers.push(JSON.stringify(await write(ours())));
      expect(await subject.count()).toBe(1);
    }
    expect(answers[0]).toBe(answers[1]);
  });

  test("an operation that is not modelled, or a reply that throws, fails loudly and for good", async () => {
    start().reply(operation, () => JSON.parse("{"));
    expect(await subject.unmodelled(ours())).toMatchObject({
      error: { transient: false, message: expect.stringContaining("mock.reply") },
    });
    expect(await write(ours())).toMatchObject({
      error: { transient: false, message: expect.stringContaining("The mock threw") },
    });
  });

  test("only the testing entry loads msw", async () => {
    const hook = `export const resolve = (name, context, next) => { if (/^(msw|vitest|@opentelemetry)/.test(name)) throw new Error("loaded " + name); return next(name, context); }`;
    const load = (entry: string) =>
      runScript(
        `(await import("node:module")).register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hook)}`)}); await import("${entry}");`,
      );
    expect(await load(`@org/integration-${subject.name}`)).toMatchObject({ exit: 0 });
    expect(await load(`@org/integration-${subject.name}/testing`)).toMatchObject({
      stderr: expect.stringContaining("loaded msw"),
    });
  });
});
