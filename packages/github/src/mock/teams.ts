import type { Data } from "./replies.js";
import { nodeId, sha1, WEB, type Scope } from "./state.js";

/** Any slug is a team of the repository's owner. */
export function teamView(
  { state, repo }: Scope,
  slug: string,
): Data<"pulls.listRequestedReviewers">["teams"][number] & { type: "organization" } {
  const id = Number.parseInt(sha1(slug).slice(0, 6), 16);
  const url = `${state.urls.api}/orgs/${repo.owner}/teams/${slug}`;
  return {
    id,
    node_id: nodeId("T", id),
    name: slug,
    slug,
    type: "organization",
    description: null,
    permission: "pull",
    parent: null,
    url,
    html_url: `${WEB}/orgs/${repo.owner}/teams/${slug}`,
    members_url: `${url}/members{/member}`,
    repositories_url: `${url}/repos`,
  };
}
