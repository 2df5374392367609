import { withFields } from "@org/integration-core/testing";
import type { Context } from "./context.js";
import type { Data, PullData, RepoData } from "./replies.js";
import { permissionsOf, roleOf } from "./roles.js";
import { apiUrl, fullName, nodeId, webUrl, type Scope } from "./state.js";
import { userView } from "./users.js";

/** What only the reply about one repository has. */
const DETAILS = {
  allow_merge_commit: true,
  allow_squash_merge: true,
  allow_rebase_merge: true,
  allow_auto_merge: false,
  allow_update_branch: false,
  delete_branch_on_merge: false,
  use_squash_pr_title_as_default: false,
  squash_merge_commit_title: "COMMIT_OR_PR_TITLE",
  squash_merge_commit_message: "COMMIT_MESSAGES",
  merge_commit_title: "MERGE_MESSAGE",
  merge_commit_message: "PR_TITLE",
  temp_clone_token: "",
  subscribers_count: 0,
  network_count: 0,
} as const;

export type RepoSummary = PullData["base"]["repo"] &
  Omit<RepoData, keyof typeof DETAILS | "permissions"> &
  Pick<Data<"repos.listForOrg">[number], "license">;

function wholeSummary(scope: Scope): RepoSummary {
  const { state, repo } = scope;
  const [url, html_url, full_name] = [apiUrl(scope), webUrl(scope), fullName(repo)];
  const open = repo.issues.filter(({ data }) => data.state === "open").length;
  const { id, name, description, archived, default_branch, created_at, updated_at, pushed_at } = repo.data;
  return {
    id,
    node_id: nodeId("R", id),
    name,
    full_name,
    owner: userView(state, repo.owner),
    private: repo.data.private,
    visibility: repo.data.private ? "private" : "public",
    description,
    archived,
    default_branch,
    created_at,
    updated_at,
    pushed_at,
    fork: false,
    disabled: false,
    is_template: false,
    allow_forking: true,
    web_commit_signoff_required: false,
    homepage: null,
    language: null,
    license: null,
    topics: [],
    size: 0,
    forks: 0,
    forks_count: 0,
    watchers: 0,
    watchers_count: 0,
    stargazers_count: 0,
    open_issues: open,
    open_issues_count: open,
    has_issues: true,
    has_projects: true,
    has_wiki: true,
    has_downloads: true,
    has_pages: false,
    has_discussions: false,
    url,
    html_url,
    svn_url: html_url,
    clone_url: `${html_url}.git`,
    git_url: `git://github.com/${full_name}.git`,
    ssh_url: `git@github.com:${full_name}.git`,
    mirror_url: null,
    archive_url: `${url}/{archive_format}{/ref}`,
    assignees_url: `${url}/assignees{/user}`,
    blobs_url: `${url}/git/blobs{/sha}`,
    branches_url: `${url}/branches{/branch}`,
    collaborators_url: `${url}/collaborators{/collaborator}`,
    comments_url: `${url}/comments{/number}`,
    commits_url: `${url}/commits{/sha}`,
    compare_url: `${url}/compare/{base}...{head}`,
    contents_url: `${url}/contents/{+path}`,
    contributors_url: `${url}/contributors`,
    deployments_url: `${url}/deployments`,
    downloads_url: `${url}/downloads`,
    events_url: `${url}/events`,
    forks_url: `${url}/forks`,
    git_commits_url: `${url}/git/commits{/sha}`,
    git_refs_url: `${url}/git/refs{/sha}`,
    git_tags_url: `${url}/git/tags{/sha}`,
    hooks_url: `${url}/hooks`,
    issue_comment_url: `${url}/issues/comments{/number}`,
    issue_events_url: `${url}/issues/events{/number}`,
    issues_url: `${url}/issues{/number}`,
    keys_url: `${url}/keys{/key_id}`,
    labels_url: `${url}/labels{/name}`,
    languages_url: `${url}/languages`,
    merges_url: `${url}/merges`,
    milestones_url: `${url}/milestones{/number}`,
    notifications_url: `${url}/notifications{?since,all,participating}`,
    pulls_url: `${url}/pulls{/number}`,
    releases_url: `${url}/releases{/id}`,
    stargazers_url: `${url}/stargazers`,
    statuses_url: `${url}/statuses/{sha}`,
    subscribers_url: `${url}/subscribers`,
    subscription_url: `${url}/subscription`,
    tags_url: `${url}/tags`,
    teams_url: `${url}/teams`,
    trees_url: `${url}/git/trees{/sha}`,
  };
}

/** As it appears in a list, or within another reply. */
export function repoSummary(scope: Scope): RepoSummary {
  const whole = wholeSummary(scope);
  return withFields(whole, Object.fromEntries(Object.entries(scope.repo.data).filter(([field]) => field in whole)));
}

export function repoView({ state, login }: Context, { repo }: Pick<Scope, "repo">): RepoData {
  const summary = wholeSummary({ state, repo });
  const organization = summary.owner.type === "Organization" && { organization: summary.owner };
  const permissions = permissionsOf(roleOf({ state, repo }, login));
  return withFields<RepoData>({ ...summary, ...DETAILS, ...organization, permissions }, repo.data);
}
