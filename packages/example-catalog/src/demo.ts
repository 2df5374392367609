import { mockGitHub, type GitHubMock } from "@org/integration-github/testing";
import { mockS3, type S3Mock } from "@org/integration-s3/testing";
import { mockSlack, type SlackMock } from "@org/integration-slack/testing";
import { setupServer } from "msw/node";
import type { FindWorkspace, Workspace } from "./workspace.js";

export interface Demo {
  readonly github: GitHubMock;
  readonly slack: SlackMock;
  readonly s3: S3Mock;
  readonly findWorkspace: FindWorkspace;
  /** Ends any failure that was set on the GitHub mock. */
  restoreGitHub(): void;
  close(): void;
}

const services = {
  web: { repo: { owner: "acme", repo: "web" } },
  legacy: { repo: { owner: "acme", repo: "gone" } },
  billing: {},
};

const WORKSPACES: ReadonlyMap<string, Workspace> = new Map(
  Object.entries({
    acme: {
      services,
      github: { auth: "dummy-acme" },
      slack: { token: "dummy-acme" },
      s3: { region: "us-east-1", credentials: { accessKeyId: "DUMMY", secretAccessKey: "dummy-secret" } },
      reports: { bucket: "acme-reports", channel: "C1" },
    },
    globex: { services, github: { auth: "dummy-globex" } },
    initech: { services, github: { auth: "dummy-revoked" } },
    newcomer: { services },
  }),
);

/** Mocks of all three vendors, and some workspaces that use them. Nothing leaves the process. */
export function startDemo(): Demo {
  const [github, slack, s3] = [mockGitHub(), mockSlack(), mockS3()];
  const restoreGitHub = (): void => {
    github.reset();
    github.seed({
      tokens: [{ token: "dummy-acme" }, { token: "dummy-globex" }],
      repos: [
        {
          owner: "acme",
          name: "web",
          commits: [{ message: "Add the checkout page" }, { message: "Fix the basket's total" }],
        },
      ],
    });
  };
  restoreGitHub();
  slack.seed({ channels: [{ id: "C1", name: "reports" }] });
  s3.seed({ buckets: [{ name: "acme-reports" }] });
  const server = setupServer(...github.handlers, ...slack.handlers, ...s3.handlers);
  server.listen({
    onUnhandledRequest: ({ url }, print) => (new URL(url).hostname === "127.0.0.1" ? undefined : print.error()),
  });

  async function findWorkspace(id: string): Promise<Workspace | undefined> {
    if (id === "corrupt") throw new Error("The workspace's row could not be decoded.");
    return WORKSPACES.get(id);
  }
  return { github, slack, s3, findWorkspace, restoreGitHub, close: () => server.close() };
}
