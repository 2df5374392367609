import { html, json, type Answer } from "@org/fault-server";
import { orThrow, staleness } from "@org/integration-core";
import { expect, test } from "vitest";
import { ISSUE, REPO, start } from "../test-support/start.js";

const typed = (type: string, body: string): Answer => ({ headers: { "content-type": type }, body });

test.each([
  html("<html>Sign in</html>"),
  typed("application/json", '{"id":'),
  typed("application/json", ""),
  json(null),
  typed("text/plain", "OK"),
  { status: 201 },
])("%j where JSON is due is a failure", async (answer) => {
  using server = await start(answer);
  expect(await server.github.issues.create(ISSUE)).toFailWith("HttpException", {
    code: "UnexpectedFormat",
    outcome: "unknown",
  });
});

test("replies that are rightly text, HTML, binary or empty stay Ok", async () => {
  const ownPage = html("<p>a file</p>", 200, { "x-github-request-id": "R" });
  using server = await start([
    html("<p>hi</p>", 200, { "x-commonmarker-version": "1" }),
    typed("text/plain", "diff"),
    ownPage,
    typed("application/zip", "PK"),
    { status: 204 },
    { status: 202 },
    { status: 201 },
    html("<html>Sign in"),
  ]);
  const { github } = server;
  expect(await github.markdown.render({ text: "hi" })).toBeSuccess({ data: "<p>hi</p>" });
  expect(await github.pulls.get({ ...REPO, pull_number: 1, mediaType: { format: "diff" } })).toBeSuccess({
    data: "diff",
  });
  expect(await github.repos.getContent({ ...REPO, path: "a.html", mediaType: { format: "raw" } })).toBeSuccess({
    data: "<p>a file</p>",
  });
  expect(
    Buffer.from(
      orThrow(await github.repos.downloadZipballArchive({ ...REPO, ref: "main" })).data as ArrayBuffer,
    ).toString(),
  ).toBe("PK");
  expect(await github.repos.listContributors(REPO)).toBeSuccess({ status: 204 });
  expect(await github.actions.cancelWorkflowRun({ ...REPO, run_id: 1 })).toBeSuccess({ status: 202 });
  expect(await github.actions.reRunWorkflow({ ...REPO, run_id: 1 })).toBeSuccess({ status: 201 });
  expect(await github.repos.downloadZipballArchive({ ...REPO, ref: "main" })).toFailWith("HttpException");
});

test("a redirect never turns a write into a GET, nor takes it to another host", async () => {
  using other = await start(json({}));
  const moved = (status: number, location: string): Answer => ({ status, headers: { location } });
  using server = await start([
    moved(301, "/elsewhere"),
    moved(307, other.url),
    moved(307, "/repositories/1/issues"),
    json({ number: 1 }, 201),
  ]);
  expect(await server.github.issues.create(ISSUE)).toFailWith("HttpException", { status: 301, outcome: "not-applied" });
  expect(await server.github.issues.create(ISSUE)).toFailWith("HttpException", { status: 307 });
  expect(await server.github.issues.create(ISSUE)).toBeSuccess({ data: { number: 1 } });
  expect([...server.requests, ...other.requests].map(({ method }) => method)).toEqual(["POST", "POST", "POST", "POST"]);
});

test("a 304 is NotModified for the caller's own ETag, and the stored value for the cache's", async () => {
  const first = {
    ...typed("application/json", '{"id":12345678901234567890}'),
    headers: { "content-type": "application/json", etag: '"v1"' },
  };
  using server = await start([first, { status: 304, headers: { "x-ratelimit-remaining": "7" } }], {
    policy: { cache: {} },
  });
  await server.github.repos.get(REPO);
  const again = orThrow(await server.github.repos.get({ repo: "web", owner: "acme" }));
  expect(again).toMatchObject({
    status: 200,
    data: { id: 12345678901234567890n },
    headers: { "x-ratelimit-remaining": "7" },
  });
  expect(staleness(again)).toBeUndefined();
  expect(await server.github.repos.get({ ...REPO, headers: { "If-None-Match": '"v1"' } })).toFailWith("HttpException", {
    code: "NotModified",
  });
  await server.github.repos.get({ ...REPO, mediaType: { format: "full" } });
  expect(server.requests.map(({ headers }) => headers["if-none-match"])).toEqual([
    undefined,
    '"v1"',
    '"v1"',
    undefined,
  ]);
});

test.each(["application/vnd.github.raw; charset=utf-8", "text/plain"])(
  "bytes that are labelled %s stay bytes",
  async (type) => {
    const bytes = Uint8Array.of(0x89, 0x50, 0xff, 0xfe);
    using server = await start({ headers: { "content-type": type }, body: bytes });
    for (const result of [
      await server.github.repos.getContent({ ...REPO, path: "a.png", mediaType: { format: "raw" } }),
      await server.github.actions.downloadJobLogsForWorkflowRun({ ...REPO, job_id: 1 }),
    ])
      expect(result.map(({ data }) => data instanceof ArrayBuffer && new Uint8Array(data))).toBeSuccess(bytes);
  },
);

test("statistics that are not ready are asked for again, and a last 202 is Ok", async () => {
  const policy = { retry: { baseDelayMs: 1 } };
  using server = await start([json({}, 202), json([{ total: 4 }]), json({}, 202)], { policy });
  expect(await server.github.repos.getContributorsStats(REPO)).toBeSuccess({ data: [{ total: 4 }] });
  expect(await server.github.repos.getContributorsStats(REPO)).toBeSuccess({ status: 202 });
  expect(server.requests).toHaveLength(5);
});

test("a large JSON reply runs under idleTimeoutMs, like any download", async () => {
  using server = await start(
    { ...json({ content: "x".repeat(2 ** 21) }), trickleMs: 100 },
    { policy: { timeoutMs: 600 } },
  );
  expect((await server.github.git.getBlob({ ...REPO, file_sha: "a" })).isOk).toBe(true);
});

test("a 303 for a branch policy means that it exists", async () => {
  using server = await start({ status: 303, headers: { location: "/5" } });
  expect(
    await server.github.repos.createDeploymentBranchPolicy({ ...REPO, environment_name: "e", name: "main" }),
  ).toFailWith("Conflict", { outcome: "not-applied" });
});

test("somebody else's token is removed whole, with its dots and dashes", async () => {
  using server = await start(json({ message: "refused ghs_1_eyJhbGciOiJ9.eyJhIjoxfQ.sig-nature." }, 400));
  expect(await server.github.repos.get(REPO)).toFailWith("InvalidRequest", {
    details: { message: "refused [redacted]." },
  });
});
