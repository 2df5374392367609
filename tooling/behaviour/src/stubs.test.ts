import { mock } from "node:test";
import { success } from "@org/integration-core";
import "@org/integration-core/vitest";
import { createGitHub, createGitHubTenants } from "@org/integration-github";
import { createS3, createS3Tenants } from "@org/integration-s3";
import { createSlack, createSlackTenants } from "@org/integration-slack";
import sinon from "sinon";
import { expect, test, vi } from "vitest";

const answer = async () => success("stubbed");
/** Each stubs a method, and gives the way to restore it. */
const TOOLS = {
  sinon: (owner, name) => {
    const stub = sinon.stub(owner, name).callsFake(answer);
    return () => stub.restore();
  },
  "vi.spyOn": (owner, name) => {
    const spy = vi.spyOn(owner, name).mockImplementation(answer);
    return () => spy.mockRestore();
  },
  "node:test": (owner, name) => {
    mock.method(owner, name, answer);
    return () => mock.restoreAll();
  },
};

// None has a credential, so a call that misses the stub sends nothing.
const load = () => undefined;
const CLIENTS = {
  github: () =>
    [createGitHub(), createGitHub().rest, createGitHubTenants({ load }).for("a")].map(({ git }) => [git, "createRef"]),
  slack: () =>
    [createSlack(), createSlackTenants({ load }).for("a")].flatMap(({ chat, admin }) => [
      [chat, "postMessage"],
      [admin.users.session, "list"],
    ]),
  s3: () =>
    [createS3({ credentials: { accessKeyId: "", secretAccessKey: "" } }), createS3Tenants({ load }).for("a")].map(
      (s3) => [s3, "putObject"],
    ),
};

test.each(Object.keys(TOOLS).flatMap((tool) => Object.keys(CLIENTS).map((vendor) => [tool, vendor])))(
  "%s stubs and restores a method of %s",
  async (tool, vendor) => {
    for (const [owner, name] of CLIENTS[vendor]()) {
      const restore = TOOLS[tool](owner, name);
      expect(await owner[name]({})).toBeSuccess("stubbed");
      restore();
      expect(await owner[name]({})).toFailWith("MissingIntegration");
    }
  },
);

test("a stub holds under both of GitHub's spellings, and on the tenant's next client", async () => {
  const tenants = createGitHubTenants({ load });
  TOOLS.sinon(tenants.for("a").repos, "get");
  expect(await tenants.for("a").rest.repos.get({ owner: "a", repo: "b" })).toBeSuccess("stubbed");
  expect(await tenants.for("b").rest.repos.get({ owner: "a", repo: "b" })).toFailWith("MissingIntegration");
});
