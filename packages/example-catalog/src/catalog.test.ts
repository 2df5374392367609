import { once } from "node:events";
import "@org/integration-core/vitest";
import { expect, onTestFinished, test } from "vitest";
import { createCatalogs } from "./catalog.js";
import { startDemo } from "./demo.js";
import { createHttpService } from "./http-service.js";
import { SCENARIOS } from "./scenarios.js";

function start() {
  const demo = startDemo();
  onTestFinished(() => demo.close());
  return { demo, catalogs: createCatalogs(demo.findWorkspace, { retry: { baseDelayMs: 1 }, cache: {} }) };
}

test.each([
  ["No GitHub integration", "MissingIntegration"],
  ["A service with no repository", "MissingData"],
  ["A repository that does not exist", "NotFound"],
  ["A revoked token", "Unauthenticated"],
  ["No permission", "Forbidden"],
  ["Rate-limited", "RateLimited"],
  ["GitHub is down", "Unavailable"],
  ["An unexpected throw", "UnexpectedException"],
] as const)("%s is %s", async (title, kind) => {
  const { demo, catalogs } = start();
  expect(await SCENARIOS[title]!(catalogs, demo)).toFailWith(kind);
});

test("a report is stored and announced", async () => {
  const { demo, catalogs } = start();
  expect(await catalogs.for("acme").publishReport("web")).toBeSuccess({ key: "reports/web.json" });
  expect(demo.s3.calls).toMatchObject([
    { operation: "putObject", input: { Bucket: "acme-reports", Key: "reports/web.json" } },
  ]);
});

test("a report is announced once, although the reply is lost and it is asked for again", async () => {
  const { demo, catalogs } = start();
  const scenario = SCENARIOS["The announcement's reply is lost, and the report is asked for again"]!;
  expect(await scenario(catalogs, demo)).toBeSuccess({ messages: 1 });
});

test("over HTTP, one workspace's history survives an outage while another gets a problem", async () => {
  const { demo, catalogs } = start();
  const server = createHttpService(catalogs, () => {}).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  const get = (workspace: string) =>
    fetch(`http://127.0.0.1:${Object(server.address()).port}/workspaces/${workspace}/services/web/git`);

  expect(await (await get("acme")).json()).toEqual({
    repository: "acme/web",
    commits: [expect.objectContaining({ message: "Fix the basket's total" }), expect.anything()],
  });
  demo.github.fail("*", "Unavailable", { retryAfterMs: 120_000 });
  expect(await (await get("acme")).json()).toMatchObject({
    commits: { length: 2 },
    stale: { ageMs: expect.any(Number) },
  });
  const problem = await get("globex");
  expect([problem.status, problem.headers.get("content-type"), problem.headers.get("retry-after")]).toEqual([
    503,
    "application/problem+json",
    "120",
  ]);
  expect(await problem.json()).toMatchObject({ kind: "Unavailable", vendor: "github" });
  expect([(await get("nobody")).status, (await get("%zz")).status]).toEqual([404, 404]);
});
