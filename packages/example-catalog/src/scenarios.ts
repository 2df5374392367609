import type { IntegrationTask } from "@org/integration-core";
import type { Catalogs } from "./catalog.js";
import type { Demo } from "./demo.js";

type Scenario = (catalogs: Catalogs, demo: Demo) => IntegrationTask<unknown>;

/** Each starts from fresh mocks and a fresh catalogue. */
export const SCENARIOS: Readonly<Record<string, Scenario>> = {
  "All is well": (catalogs) => catalogs.for("acme").gitDetails("web"),
  "No GitHub integration": (catalogs) => catalogs.for("newcomer").gitDetails("web"),
  "A service with no repository": (catalogs) => catalogs.for("acme").gitDetails("billing"),
  "A repository that does not exist": (catalogs) => catalogs.for("acme").gitDetails("legacy"),
  "A revoked token": (catalogs) => catalogs.for("initech").gitDetails("web"),
  "No permission": (catalogs, { github }) => {
    github.fail("repos.listCommits", "Forbidden");
    return catalogs.for("acme").gitDetails("web");
  },
  "Rate-limited": (catalogs, { github }) => {
    github.fail("*", "RateLimited", { retryAfterMs: 90_000 });
    return catalogs.for("acme").gitDetails("web");
  },
  "GitHub is down": (catalogs, { github }) => {
    github.fail("*", "Unavailable");
    return catalogs.for("acme").gitDetails("web");
  },
  "GitHub goes down after one good read": (catalogs, { github }) =>
    catalogs
      .for("acme")
      .gitDetails("web")
      .inspect(() => github.fail("*", "Unavailable"))
      .andThen(() => catalogs.for("acme").gitDetails("web")),
  "An unexpected throw": (catalogs) => catalogs.for("corrupt").gitDetails("web"),
  "A report is stored and announced": (catalogs) => catalogs.for("acme").publishReport("web"),
  "The announcement's reply is lost, and the report is asked for again": (catalogs, { slack }) => {
    slack.fail("chat.postMessage", "LostReply");
    const posts = (): number => slack.calls.filter(({ operation }) => operation === "chat.postMessage").length;
    const publish = (): IntegrationTask<{ key: string }> => catalogs.for("acme").publishReport("web");
    return publish()
      .andThen(publish)
      .map((report) => ({ ...report, messages: posts() }));
  },
};
