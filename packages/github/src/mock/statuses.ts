import { withFields } from "@org/integration-core/testing";
import { commitAt } from "./commits.js";
import { choice, text, type Context, type Handlers } from "./context.js";
import { found, invalid } from "./failures.js";
import { resolve } from "./git-store.js";
import { paged } from "./listing.js";
import type { Status } from "./model.js";
import type { StatusData } from "./replies.js";
import { repoSummary } from "./repo-view.js";
import { apiUrl, nodeId, stamp, type Scope } from "./state.js";
import { userView } from "./users.js";

const MAX_DESCRIPTION_LENGTH = 140;

export function addStatus({ state, repo }: Scope, sha: string, author: string, result: string): Status {
  const status = {
    sha,
    author,
    data: { ...stamp(state), state: result, context: "default", description: null, target_url: null },
  };
  repo.statuses.push(status);
  return status;
}

function view(scope: Scope, { data, author, sha }: Status): StatusData {
  const creator = userView(scope.state, author);
  return withFields<StatusData>(
    {
      ...data,
      node_id: nodeId("SC", data.id),
      url: apiUrl(scope, `/statuses/${sha}`),
      avatar_url: creator.avatar_url,
      creator,
    },
    data,
  );
}

function statusesAt({ repo, input }: Context): { sha: string; all: Status[] } {
  const { sha } = found(resolve(repo, String(input.ref)), "Ref not found");
  return { sha, all: repo.statuses.filter((status) => status.sha === sha) };
}

function combined(states: readonly string[]): string {
  if (states.includes("failure") || states.includes("error")) return "failure";
  return states.length === 0 || states.includes("pending") ? "pending" : "success";
}

export const statuses: Handlers = {
  "repos.createCommitStatus": (context) => {
    const { input, login } = context;
    const result = choice(context, "state", ["error", "failure", "pending", "success"]);
    const fields = {
      description: text(input.description) ?? null,
      target_url: text(input.target_url) ?? null,
      context: text(input.context) ?? "default",
    };
    if (!result) throw invalid("Status", "state", "missing_field");
    if ((fields.description?.length ?? 0) > MAX_DESCRIPTION_LENGTH) throw invalid("Status", "description", "invalid");
    const status = addStatus(context, commitAt(context, input.sha).sha, login, result);
    Object.assign(status.data, fields);
    return view(context, status);
  },
  "repos.listCommitStatusesForRef": (context) =>
    paged(context, statusesAt(context).all.toReversed()).map((status) => view(context, status)),
  "repos.getCombinedStatusForRef": (context) => {
    const { sha, all } = statusesAt(context);
    const latest = [...new Map(all.map((status) => [status.data.context.toLowerCase(), status])).values()];
    const commit_url = apiUrl(context, `/commits/${sha}`);
    return {
      state: combined(latest.map(({ data }) => data.state)),
      statuses: paged(context, latest).map((status) => {
        const { creator: _creator, ...rest } = view(context, status);
        return rest;
      }),
      sha,
      total_count: latest.length,
      repository: repoSummary(context),
      commit_url,
      url: `${commit_url}/status`,
    };
  },
};
