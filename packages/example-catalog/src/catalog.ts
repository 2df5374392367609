import {
  attemptAsync,
  failure,
  fx,
  integrationError,
  required,
  staleness,
  success,
  type IntegrationTask,
  type Policy,
} from "@org/integration-core";
import { createGitHubTenants } from "@org/integration-github";
import { createS3Tenants } from "@org/integration-s3";
import { createSlackTenants, escapeText } from "@org/integration-slack";
import type { FindWorkspace, Service, Workspace } from "./workspace.js";

export interface GitDetails {
  readonly repository: string;
  readonly commits: readonly { readonly sha: string; readonly message: string }[];
  /** Set when GitHub failed and these are the commits that we last saw. */
  readonly stale?: { readonly ageMs: number; readonly reason: string };
}

export interface Catalog {
  gitDetails(serviceId: string): IntegrationTask<GitDetails>;
  /** Stores a report of the latest commits and announces it. Gives the report's key. */
  publishReport(serviceId: string): IntegrationTask<{ readonly key: string }>;
}

export interface Catalogs {
  for(workspaceId: string): Catalog;
  close(): void;
}

const POLICY: Policy = { timeoutMs: 5_000, cache: { staleIfErrorMs: 3_600_000 } };

export function createCatalogs(findWorkspace: FindWorkspace, policy: Policy = POLICY): Catalogs {
  const github = createGitHubTenants({ policy, load: async (id) => (await findWorkspace(id))?.github });
  const slack = createSlackTenants({ policy, load: async (id) => (await findWorkspace(id))?.slack });
  const s3 = createS3Tenants({ policy, load: async (id) => (await findWorkspace(id))?.s3 });

  function findService(
    workspaceId: string,
    serviceId: string,
  ): IntegrationTask<{ workspace: Workspace; service: Service }> {
    return attemptAsync(() => findWorkspace(workspaceId)).andThen((workspace) => {
      const service = workspace && Object.hasOwn(workspace.services, serviceId) && workspace.services[serviceId];
      const missing = {
        message: `There is no service ${workspaceId}/${serviceId}.`,
        userMessage: "This service is not in the catalogue.",
      };
      return service ? success({ workspace, service }) : failure(integrationError("NotFound", missing));
    });
  }

  const gitDetails = (workspaceId: string, serviceId: string): IntegrationTask<GitDetails> =>
    fx(async function* (bind) {
      const { service } = yield* findService(workspaceId, serviceId);
      const repo = yield* bind(required(service.repo, "This service has no repository. Add one in its settings."));
      const response = yield* github.for(workspaceId).repos.listCommits({ ...repo, per_page: 5 });
      const stale = staleness(response);
      return {
        repository: `${repo.owner}/${repo.repo}`,
        commits: response.data.map(({ sha, commit }) => ({
          sha: sha.slice(0, 7),
          message: commit.message.split("\n")[0] ?? "",
        })),
        ...(stale && { stale: { ageMs: stale.ageMs, reason: stale.error.userMessage } }),
      };
    });

  const publishReport = (workspaceId: string, serviceId: string): IntegrationTask<{ key: string }> =>
    fx(async function* (bind) {
      const { workspace } = yield* findService(workspaceId, serviceId);
      const { bucket, channel } = yield* bind(
        required(workspace.reports, "Choose a bucket and a channel for reports in your settings."),
      );
      const details = yield* gitDetails(workspaceId, serviceId);
      const key = `reports/${serviceId}.json`;
      yield* s3
        .for(workspaceId)
        .putObject({ Bucket: bucket, Key: key, Body: JSON.stringify(details), ContentType: "application/json" });
      const text = escapeText(`The report for ${serviceId} is in ${bucket}/${key}.`);
      // One announcement for each state of the repository, however often this is called.
      const once = `${key} ${details.commits[0]?.sha}`;
      yield* slack.for(workspaceId).chat.postMessage({ channel, text }, { once });
      return { key };
    });

  return {
    for: (id) => ({
      gitDetails: (serviceId) => gitDetails(id, serviceId),
      publishReport: (serviceId) => publishReport(id, serviceId),
    }),
    close: () => [github, slack, s3].forEach((pool) => pool.close()),
  };
}
