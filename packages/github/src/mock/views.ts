import type { Commit, Issue, Label, Repo } from "./model.js";
import { sha1 } from "./state.js";

export const webUrl = (repo: Repo, path = ""): string => `https://github.com/${repo.owner}/${repo.name}${path}`;

export function userView(login: string): object {
  return {
    login,
    id: Number.parseInt(sha1(login).slice(0, 6), 16),
    type: "User",
    html_url: `https://github.com/${login}`,
    site_admin: false,
  };
}

export function repoView(repo: Repo): object {
  const { id, name, description, archived, default_branch, created_at } = repo;
  return {
    id,
    name,
    description,
    archived,
    default_branch,
    created_at,
    full_name: `${repo.owner}/${name}`,
    owner: userView(repo.owner),
    private: repo.private,
    visibility: repo.private ? "private" : "public",
    fork: false,
    html_url: webUrl(repo),
    open_issues_count: repo.issues.filter(({ state }) => state === "open").length,
  };
}

export function gitCommitView(repo: Repo, { sha, message, author, date, parents }: Commit): Record<string, unknown> {
  const person = { name: author, email: `${author}@example.com`, date };
  return {
    sha,
    message,
    author: person,
    committer: person,
    html_url: webUrl(repo, `/commit/${sha}`),
    parents: parents.map((parent) => ({ sha: parent.sha })),
  };
}

export function commitView(repo: Repo, commit: Commit): object {
  const { sha, html_url, parents, ...inner } = gitCommitView(repo, commit);
  return { sha, html_url, parents, commit: inner, author: userView(commit.author), committer: userView(commit.author) };
}

export const labelView = (label: Label): object => ({ ...label, default: false });

export function issueView(repo: Repo, { author, labels, pull, ...issue }: Issue): object {
  const html_url = webUrl(repo, `/${pull ? "pull" : "issues"}/${issue.number}`);
  const comments = repo.comments.filter((comment) => comment.issue === issue.number).length;
  return {
    ...issue,
    html_url,
    comments,
    user: userView(author),
    labels: labels.map(labelView),
    assignees: [],
    locked: false,
    ...(pull && { pull_request: { html_url } }),
  };
}
