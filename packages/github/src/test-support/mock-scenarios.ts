import { execFileSync } from "node:child_process";
import { generateKeyPairSync } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createAppAuth } from "@octokit/auth-app";
import { scratchFolder } from "@org/fault-server";
import { orThrow } from "@org/integration-core";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { createGitHub, type GitHubClient } from "../index.js";
import type { GitHubMock, GitHubSeed } from "../testing.js";
import { REPO } from "./start.js";

const LINES = Array.from({ length: 20 }, (_, index) => `line ${index + 1}\n`).join("");

export const SEED = {
  users: [{ login: "ann", name: "Ann", email: "ann@acme.test" }],
  orgs: [{ login: "acme", description: "Makers", members: { octocat: "admin", ann: "member" } }],
  tokens: [{ token: "octocat" }, { token: "ann", login: "ann" }, { token: "bob", login: "bob" }],
  installations: [
    { id: 7, account: "acme" },
    { id: 8, account: "ann" },
  ],
  repos: [
    {
      owner: "acme",
      name: "web",
      stargazers_count: 5,
      files: { "README.md": "# web\n", "src/a.txt": LINES },
      collaborators: { ann: "write" },
      issues: [
        {
          title: "Crash on start",
          user: { login: "ann" },
          labels: ["bug"],
          milestone: "v1",
          comments: [{ body: "cc @bob" }],
        },
      ],
      pulls: [
        {
          title: "Fix",
          body: "Fixes #1",
          head: "fix",
          user: { login: "ann" },
          files: { "src/a.txt": LINES.replace("line 10", "ten") },
        },
      ],
      workflows: [{ name: "CI", path: ".github/workflows/ci.yml", runs: [{ conclusion: "failure" }] }],
    },
  ],
} satisfies GitHubSeed;

const issue = { ...REPO, issue_number: 1 };
const pull = { ...REPO, pull_number: 2 };
const dataOf = async <T>(task: PromiseLike<Parameters<typeof orThrow<{ data: T }>>[0]>) => orThrow(await task).data;
const bytesOf = (data: unknown) => Buffer.from(data as ArrayBuffer);

/** What bots, Actions and release tools do. Between them, these call every modelled operation. */
export function scenarios(mock: GitHubMock) {
  const [github, ann, bob] = ["octocat", "ann", "bob"].map((auth) => createGitHub({ auth })) as [
    GitHubClient,
    GitHubClient,
    GitHubClient,
  ];
  const tip = async (branch = "main") =>
    (await dataOf(github.git.getRef({ ...REPO, ref: `heads/${branch}` }))).object.sha;
  const numbers = async (filter: object) =>
    (await dataOf(github.issues.listForRepo({ ...REPO, ...filter }))).map(({ number }) => number);

  test("accounts and organizations", async () => {
    expect(await ann.users.getAuthenticated()).toBeSuccess({ data: { login: "ann", name: "Ann" } });
    expect(await github.users.getByUsername({ username: "acme" })).toBeSuccess({ data: { type: "Organization" } });
    expect(await github.orgs.get({ org: "acme" })).toBeSuccess({ data: { description: "Makers", public_repos: 1 } });
    expect(await github.orgs.listForAuthenticatedUser()).toBeSuccess({ data: [{ login: "acme" }] });
    expect(await github.orgs.listForUser({ username: "bob" })).toBeSuccess({ data: [] });
    expect(await github.orgs.listMembers({ org: "acme", role: "member" })).toBeSuccess({ data: [{ login: "ann" }] });
    expect(await github.orgs.checkMembershipForUser({ org: "acme", username: "ann" })).toBeSuccess({ status: 204 });
    expect(await github.orgs.getMembershipForUser({ org: "acme", username: "ann" })).toBeSuccess({
      data: { role: "member" },
    });
    expect(await github.meta.root()).toBeSuccess({ data: { current_user_url: "https://api.github.com/user" } });
    expect(await github.rateLimit.get()).toBeSuccess({ data: { rate: { limit: 5000 } } });
    expect(await github.activity.markNotificationsAsRead()).toBeSuccess({ status: 205 });
    expect(await github.markdown.render({ text: "# Hi\n\nYou" })).toBeSuccess({ data: "<h1>Hi</h1>\n<p>You</p>\n" });
    expect(await github.markdown.renderRaw({ data: "Hi" })).toBeSuccess({ data: "<p>Hi</p>\n" });
    expect(await github.markdown.render({ text: "*Hi*" })).toFailWith("InvalidRequest");
  });

  test("repositories are made, listed, renamed and deleted", async () => {
    const names = async (task: ReturnType<typeof github.repos.listForOrg>) =>
      (await dataOf(task)).map(({ name }) => name);
    expect(await github.repos.get(REPO)).toBeSuccess({ data: { stargazers_count: 5, open_issues_count: 2 } });
    await github.repos.createInOrg({
      org: "acme",
      name: "api",
      visibility: "private",
      auto_init: true,
      has_wiki: false,
    });
    await github.repos.createForAuthenticatedUser({ name: "mine" });
    expect(await names(github.repos.listForOrg({ org: "acme" }))).toEqual(["api", "web"]);
    expect(await names(github.repos.listForOrg({ org: "acme", type: "public" }))).toEqual(["web"]);
    expect(await names(github.repos.listForUser({ username: "octocat" }))).toEqual(["mine"]);
    expect(await github.repos.listForAuthenticatedUser({ affiliation: "owner" })).toBeSuccess({
      data: [{ name: "mine" }],
    });
    await github.repos.update({ ...REPO, name: "site", homepage: "https://acme.test" });
    const site = { ...REPO, repo: "site" };
    await github.repos.replaceAllTopics({ ...site, names: ["Web"] });
    expect(await github.repos.getAllTopics(site)).toBeSuccess({ data: { names: ["web"] } });
    expect(await github.repos.get(REPO)).toBeSuccess({
      data: { full_name: "acme/site", homepage: "https://acme.test" },
    });
    await github.repos.delete(site);
    expect(await github.repos.get(REPO)).toFailWith("NotFound");
  });

  test("collaborators", async () => {
    const who = { ...REPO, username: "bob" };
    const dropped = await dataOf(github.repos.addCollaborator(who));
    await github.repos.deleteInvitation({ ...REPO, invitation_id: dropped.id });
    const { id } = await dataOf(github.repos.addCollaborator({ ...who, permission: "maintain" }));
    expect(await github.repos.listInvitations(REPO)).toBeSuccess({ data: [{ id, inviter: { login: "octocat" } }] });
    expect(await github.repos.checkCollaborator(who)).toFailWith("NotFound");
    await bob.repos.acceptInvitationForAuthenticatedUser({ invitation_id: id });
    expect(await github.repos.checkCollaborator(who)).toBeSuccess();
    expect(await github.repos.getCollaboratorPermissionLevel(who)).toBeSuccess({
      data: { permission: "write", role_name: "maintain" },
    });
    expect(await github.repos.listCollaborators({ ...REPO, affiliation: "outside" })).toBeSuccess({
      data: [{ login: "bob" }],
    });
    await github.repos.removeCollaborator(who);
    expect(await github.repos.listCollaborators({ ...REPO, permission: "admin" })).toBeSuccess({
      data: [{ login: "octocat" }],
    });
  });

  test("issue listings honour their filters and order, and the real time", async () => {
    const since = new Date().toISOString();
    await bob.issues.create({ ...REPO, title: "Slow", assignees: ["ann"], labels: ["bug", "p1"] });
    expect(await github.issues.create({ ...REPO, title: "x", assignee: "stranger" })).toFailWith("InvalidRequest");
    const filters = [
      {},
      { since },
      { creator: "bob" },
      { assignee: "none" },
      { labels: "bug,p1" },
      { milestone: "1" },
      { mentioned: "bob" },
      { sort: "comments" },
      { direction: "asc" },
    ];
    expect(await Promise.all(filters.map(numbers))).toEqual([
      [3, 2, 1],
      [3],
      [3],
      [2, 1],
      [3],
      [1],
      [1],
      [1, 3, 2],
      [1, 2, 3],
    ]);
    await github.issues.addAssignees({ ...issue, assignees: ["ann", "octocat", "stranger"] });
    await github.issues.removeAssignees({ ...issue, assignees: ["octocat"] });
    await github.issues.update({ ...issue, state: "closed", state_reason: "not_planned", milestone: null });
    expect(await github.issues.get(issue)).toBeSuccess({
      data: {
        user: { login: "ann" },
        author_association: "MEMBER",
        assignees: [{ login: "ann" }],
        milestone: null,
        state_reason: "not_planned",
        closed_by: { login: "octocat" },
      },
    });
    expect(await github.issues.get({ ...issue, mediaType: { format: "html" } })).toFailWith("InvalidRequest");
  });

  test("issue search", async () => {
    const found = async (q: string) =>
      (await dataOf(github.search.issuesAndPullRequests({ q }))).items.map(({ number }) => number);
    const queries = [
      "repo:acme/web is:pr",
      "crash in:title",
      "cra",
      "org:acme -label:bug",
      'milestone:"v1" commenter:@me',
      `is:pr ${await tip("fix")}`,
      "created:>2025-01-01",
    ];
    expect(await Promise.all(queries.map(found))).toEqual([[2], [1], [], [2], [1], [2], []]);
    expect(await github.search.issuesAndPullRequests({ q: "project:1" })).toFailWith("InvalidRequest", {
      message: expect.stringContaining("mock.reply"),
    });
  });

  test("comments, locks and reactions", async () => {
    const comment = { ...REPO, comment_id: (await dataOf(ann.issues.createComment({ ...issue, body: "a" }))).id };
    await ann.issues.updateComment({ ...comment, body: "b" });
    const onComment = await dataOf(bob.reactions.createForIssueComment({ ...comment, content: "eyes" }));
    expect(await github.issues.getComment(comment)).toBeSuccess({
      data: { body: "b", user: { login: "ann" }, reactions: { eyes: 1 } },
    });
    expect(await github.reactions.listForIssueComment(comment)).toBeSuccess({ data: [{ user: { login: "bob" } }] });
    await bob.reactions.deleteForIssueComment({ ...comment, reaction_id: onComment.id });
    expect(await github.issues.listCommentsForRepo({ ...REPO, sort: "created", direction: "desc" })).toBeSuccess({
      data: [{ body: "b" }, {}],
    });
    await ann.issues.deleteComment(comment);
    expect(await github.issues.listComments(issue)).toBeSuccess({ data: [{ body: "cc @bob" }] });

    const { id } = await dataOf(bob.reactions.createForIssue({ ...issue, content: "+1" }));
    expect(await bob.reactions.createForIssue({ ...issue, content: "+1" })).toBeSuccess({ status: 200, data: { id } });
    await bob.reactions.deleteForIssue({ ...issue, reaction_id: id });
    expect(await github.reactions.listForIssue(issue)).toBeSuccess({ data: [] });
    await github.issues.lock({ ...issue, lock_reason: "spam" });
    expect(await bob.issues.createComment({ ...issue, body: "a" })).toFailWith("Conflict", { status: 403 });
    await github.issues.unlock(issue);
    expect(await bob.issues.createComment({ ...issue, body: "a" })).toBeSuccess();
  });

  test("labels and milestones", async () => {
    await github.issues.createLabel({ ...REPO, name: "p1", color: "ff0000" });
    await github.issues.updateLabel({ ...REPO, name: "p1", new_name: "urgent" });
    await github.issues.setLabels({ ...issue, labels: ["urgent", "a"] });
    await github.issues.addLabels({ ...issue, labels: ["b"] });
    await github.issues.removeLabel({ ...issue, name: "a" });
    await github.issues.deleteLabel({ ...REPO, name: "b" });
    expect(await github.issues.listLabelsOnIssue(issue)).toBeSuccess({ data: [{ name: "urgent" }] });
    await github.issues.removeAllLabels(issue);
    expect(await github.issues.getLabel({ ...REPO, name: "URGENT" })).toBeSuccess({ data: { color: "ff0000" } });
    expect(await github.issues.listLabelsForRepo(REPO)).toBeSuccess({
      data: [{ name: "a" }, { name: "bug" }, { name: "urgent" }],
    });

    const first = { ...REPO, milestone_number: 1 };
    await ann.issues.createMilestone({ ...REPO, title: "v2", due_on: "2030-01-01T00:00:00Z" });
    await github.issues.updateMilestone({ ...first, state: "closed" });
    expect(await github.issues.getMilestone(first)).toBeSuccess({
      data: { open_issues: 1, closed_at: expect.any(String) },
    });
    expect(await github.issues.listMilestones(REPO)).toBeSuccess({
      data: [{ title: "v2", creator: { login: "ann" } }],
    });
    await github.issues.deleteMilestone(first);
    expect(await numbers({ milestone: "*" })).toEqual([]);
  });

  test("a commit is built from blobs and trees, and tagged", async () => {
    const before = await tip();
    const blob = await dataOf(github.git.createBlob({ ...REPO, content: btoa("hello\n"), encoding: "base64" }));
    expect(blob.sha).toBe("ce013625030ba8dba906f756967f9e9ca394464a");
    expect(await github.git.getBlob({ ...REPO, file_sha: blob.sha })).toBeSuccess({ data: { size: 6 } });
    const base_tree = (await dataOf(github.git.getCommit({ ...REPO, commit_sha: before }))).tree.sha;
    const entries = [
      { path: "bin/run", mode: "100755", type: "blob", sha: blob.sha },
      { path: "README.md", mode: "100644", type: "blob", sha: null },
    ] as const;
    const tree = await dataOf(github.git.createTree({ ...REPO, base_tree, tree: [...entries] }));
    const author = { name: "Ann", email: "ann@acme.test" };
    const { sha } = await dataOf(
      github.git.createCommit({ ...REPO, message: "Add run", tree: tree.sha, parents: [before], author }),
    );
    await github.git.updateRef({ ...REPO, ref: "heads/main", sha });
    expect(await github.git.updateRef({ ...REPO, ref: "heads/main", sha: before })).toFailWith("Conflict");
    expect(await github.git.getTree({ ...REPO, tree_sha: "main", recursive: "1" })).toBeSuccess({
      data: {
        sha: tree.sha,
        tree: [{ path: "bin" }, { path: "bin/run", mode: "100755" }, { path: "src" }, { path: "src/a.txt" }],
      },
    });
    expect(await github.repos.getCommit({ ...REPO, ref: sha })).toBeSuccess({
      data: {
        author: { login: "ann" },
        stats: { total: 2 },
        files: [{ status: "removed" }, { status: "added", patch: "@@ -0,0 +1 @@\n+hello" }],
      },
    });
    expect(await github.repos.listCommits({ ...REPO, path: "bin", author: "ann" })).toBeSuccess({ data: [{ sha }] });

    const tag = await dataOf(github.git.createTag({ ...REPO, tag: "v1", message: "One", object: sha, type: "commit" }));
    expect(await github.git.createRef({ ...REPO, ref: "refs/tags/v1", sha: tag.sha })).toBeSuccess({
      data: { object: { type: "tag" } },
    });
    expect(await github.git.getTag({ ...REPO, tag_sha: tag.sha })).toBeSuccess({ data: { object: { sha } } });
    expect(await github.repos.listTags(REPO)).toBeSuccess({ data: [{ name: "v1", commit: { sha } }] });
    await github.git.deleteRef({ ...REPO, ref: "tags/v1" });
    expect(await github.git.listMatchingRefs({ ...REPO, ref: "tags" })).toBeSuccess({ data: [] });
  });

  test("contents, comparisons and a merge of branches", async () => {
    const file = { ...REPO, path: "docs/a.md", message: "Docs" };
    const { content } = await dataOf(github.repos.createOrUpdateFileContents({ ...file, content: btoa("a") }));
    expect(await github.repos.getContent({ ...REPO, path: "" })).toBeSuccess({
      data: [{ name: "README.md" }, { type: "dir" }, { type: "dir" }],
    });
    expect(await github.repos.getContent(file)).toBeSuccess({ data: { sha: content!.sha } });
    expect(await github.repos.getReadme(REPO)).toBeSuccess({ data: { size: 6 } });
    await github.repos.deleteFile({ ...file, sha: content!.sha! });
    expect(await github.repos.compareCommits({ ...REPO, base: "main", head: "fix" })).toBeSuccess({
      data: { status: "diverged", ahead_by: 1, behind_by: 2, files: [{ filename: "src/a.txt", changes: 2 }] },
    });
    expect(await github.repos.merge({ ...REPO, base: "fix", head: "main" })).toBeSuccess({ status: 201 });
    expect(await github.repos.merge({ ...REPO, base: "fix", head: "main" })).toBeSuccess({ status: 204 });
    expect(await github.repos.compareCommitsWithBasehead({ ...REPO, basehead: "main...fix" })).toBeSuccess({
      data: { status: "ahead" },
    });
  });

  test("a pull request's files, reviews and comments", async () => {
    const patch = "@@ -7,7 +7,7 @@\n line 7\n line 8\n line 9\n-line 10\n+ten\n line 11\n line 12\n line 13";
    expect(await github.pulls.listFiles(pull)).toBeSuccess({ data: [{ patch }] });
    expect(await github.pulls.get({ ...pull, mediaType: { format: "diff" } })).toBeSuccess({
      data: expect.stringContaining(`+++ b/src/a.txt\n${patch}\n`),
    });
    const commit_id = (await dataOf(github.pulls.listCommits(pull)))[0]!.sha;

    await ann.pulls.requestReviewers({ ...pull, reviewers: ["octocat"], team_reviewers: ["core", "docs"] });
    await ann.pulls.removeRequestedReviewers({ ...pull, reviewers: [], team_reviewers: ["docs"] });
    expect(await ann.pulls.createReview({ ...pull, event: "APPROVE" })).toFailWith("InvalidRequest");
    const dropped = await dataOf(github.pulls.createReview(pull));
    await github.pulls.deletePendingReview({ ...pull, review_id: dropped.id });
    const place = { path: "src/a.txt", body: "Why?" };
    const review = {
      ...pull,
      review_id: (await dataOf(github.pulls.createReview({ ...pull, comments: [{ ...place, line: 10 }] }))).id,
    };
    expect(await ann.pulls.listReviews(pull)).toBeSuccess({ data: [] });
    await github.pulls.submitReview({ ...review, event: "REQUEST_CHANGES" });
    await github.pulls.updateReview({ ...review, body: "See below" });
    await ann.pulls.dismissReview({ ...review, message: "Done" });
    expect(await ann.pulls.getReview(review)).toBeSuccess({
      data: { state: "DISMISSED", body: "See below", user: { login: "octocat" } },
    });
    expect(await ann.pulls.listReviews(pull)).toBeSuccess({ data: [{ commit_id }] });
    expect(await github.pulls.listRequestedReviewers(pull)).toBeSuccess({
      data: { users: [], teams: [{ slug: "core" }] },
    });

    const [first] = await dataOf(github.pulls.listCommentsForReview(review));
    expect(first).toMatchObject({ position: 5, line: 10, side: "RIGHT" });
    expect(await github.pulls.createReviewComment({ ...pull, ...place, commit_id, line: 1 })).toFailWith(
      "InvalidRequest",
    );
    const second = await dataOf(github.pulls.createReviewComment({ ...pull, ...place, commit_id, position: 4 }));
    expect(second).toMatchObject({ line: 10, side: "LEFT" });
    await github.pulls.deleteReviewComment({ ...REPO, comment_id: second.id });
    const comment = { ...REPO, comment_id: first!.id };
    await ann.pulls.createReplyForReviewComment({ ...pull, ...comment, body: "Because" });
    await github.pulls.updateReviewComment({ ...comment, body: "Why ten?" });
    const { id: reaction_id } = await dataOf(
      ann.reactions.createForPullRequestReviewComment({ ...comment, content: "heart" }),
    );
    expect(await github.reactions.listForPullRequestReviewComment(comment)).toBeSuccess({
      data: [{ content: "heart" }],
    });
    await ann.reactions.deleteForPullRequestComment({ ...comment, reaction_id });
    expect(await github.pulls.getReviewComment(comment)).toBeSuccess({
      data: { body: "Why ten?", reactions: { heart: 0 } },
    });
    expect(await github.pulls.listReviewComments({ ...pull, sort: "created" })).toBeSuccess({
      data: [{}, { in_reply_to_id: first!.id }],
    });
  });

  test("a protected branch takes a merge only after its review and checks", async () => {
    const branch = { ...REPO, branch: "main" };
    const rules = {
      required_status_checks: { strict: true, contexts: ["lint", "test"] },
      required_pull_request_reviews: { required_approving_review_count: 1 },
    };
    await github.repos.updateBranchProtection({
      ...branch,
      ...rules,
      enforce_admins: false,
      restrictions: { users: ["ann"], teams: [] },
    });
    expect(await github.repos.getBranchProtection(branch)).toBeSuccess({ data: rules });
    expect(await github.repos.listBranches({ ...REPO, protected: true })).toBeSuccess({ data: [{ name: "main" }] });
    expect(await ann.repos.createOrUpdateFileContents({ ...REPO, path: "b", message: "m", content: "" })).toFailWith(
      "Conflict",
    );

    const sha = await tip("fix");
    await github.pulls.createReview({ ...pull, event: "APPROVE" });
    for (const state of ["pending", "success"] as const)
      await github.repos.createCommitStatus({ ...REPO, sha, state, context: "lint" });
    expect(await github.repos.listCommitStatusesForRef({ ...REPO, ref: "fix" })).toBeSuccess({
      data: [{ state: "success" }, { state: "pending" }],
    });
    expect(await github.repos.getCombinedStatusForRef({ ...REPO, ref: sha })).toBeSuccess({
      data: { state: "success", total_count: 1 },
    });
    const check = {
      ...REPO,
      check_run_id: (await dataOf(github.checks.create({ ...REPO, name: "test", head_sha: sha }))).id,
    };
    expect(await github.pulls.get(pull)).toBeSuccess({
      data: { mergeable_state: "blocked", additions: 1, commits: 1 },
    });
    expect(await ann.pulls.merge(pull)).toFailWith("Conflict", { status: 405 });
    const annotations = [{ path: "src/a.txt", start_line: 1, end_line: 1, annotation_level: "notice", message: "m" }];
    await github.checks.update({ ...check, conclusion: "success", output: { title: "t", summary: "s", annotations } });
    expect(await github.checks.get(check)).toBeSuccess({
      data: { status: "completed", pull_requests: [{ number: 2 }] },
    });
    expect(await github.checks.listAnnotations(check)).toBeSuccess({ data: annotations });
    expect(await github.checks.listForRef({ ...REPO, ref: "fix", check_name: "test" })).toBeSuccess({
      data: { total_count: 1 },
    });

    const merged = await dataOf(ann.pulls.merge({ ...pull, merge_method: "squash" }));
    expect(await github.pulls.checkIfMerged(pull)).toBeSuccess();
    expect(await github.repos.getBranch(branch)).toBeSuccess({
      data: { protected: true, commit: { commit: { message: "Fix (#2)" } } },
    });
    expect(await github.repos.listPullRequestsAssociatedWithCommit({ ...REPO, commit_sha: merged.sha })).toBeSuccess({
      data: [{ number: 2 }],
    });
    expect(await github.issues.get(issue)).toBeSuccess({ data: { state: "closed" } });
    await github.repos.deleteBranchProtection(branch);
    expect(await github.repos.getBranchProtection(branch)).toFailWith("NotFound");
  });

  test("pull requests are listed by their branches, and rebased", async () => {
    await github.pulls.update({ ...pull, state: "closed" });
    const { number } = await dataOf(github.pulls.create({ ...REPO, title: "Again", head: "acme:fix", base: "main" }));
    expect(await github.pulls.list({ ...REPO, head: "acme:fix", state: "all" })).toBeSuccess({
      data: [{ number }, { number: 2 }],
    });
    expect(await github.pulls.list({ ...REPO, head: "acme:other" })).toBeSuccess({ data: [] });
    await github.pulls.merge({ ...REPO, pull_number: number, merge_method: "rebase" });
    expect(await github.repos.listCommits({ ...REPO, per_page: 1 })).toBeSuccess({
      data: [{ author: { login: "ann" }, committer: { login: "octocat" } }],
    });
  });

  test("a release, from draft to download", async () => {
    await github.repos.createRelease({ ...REPO, tag_name: "v1" });
    await github.pulls.merge(pull);
    const draft = await dataOf(
      github.repos.createRelease({ ...REPO, tag_name: "v2", draft: true, generate_release_notes: true }),
    );
    expect(draft.body).toContain("* Fix by @ann");
    expect(await github.repos.generateReleaseNotes({ ...REPO, tag_name: "v2" })).toBeSuccess({
      data: { body: draft.body },
    });
    const release = { ...REPO, release_id: draft.id };
    const upload = {
      ...release,
      name: "a b.json",
      data: '{"name":"x"}',
      headers: { "content-type": "application/json" },
    };
    const asset = { ...REPO, asset_id: (await dataOf(github.repos.uploadReleaseAsset(upload))).id };
    await github.repos.updateReleaseAsset({ ...asset, label: "Data" });
    expect(await github.git.getRef({ ...REPO, ref: "tags/v2" })).toFailWith("NotFound");
    await github.repos.updateRelease({ ...release, draft: false, make_latest: "false" });
    expect(await github.repos.getLatestRelease(REPO)).toBeSuccess({ data: { tag_name: "v1" } });
    expect(await github.repos.getReleaseByTag({ ...REPO, tag: "v2" })).toBeSuccess({
      data: { assets: [{ name: "a.b.json", label: "Data" }] },
    });

    const { browser_download_url } = await dataOf(github.repos.getReleaseAsset(asset));
    expect(await (await fetch(browser_download_url)).text()).toBe(upload.data);
    expect(
      bytesOf(
        await dataOf(github.repos.getReleaseAsset({ ...asset, headers: { accept: "application/octet-stream" } })),
      ).toString(),
    ).toBe(upload.data);
    expect(await github.repos.listReleaseAssets(release)).toBeSuccess({ data: [{ download_count: 2 }] });
    await github.repos.deleteReleaseAsset(asset);
    expect(await github.repos.getRelease(release)).toBeSuccess({ data: { assets: [] } });
    await github.repos.deleteRelease(release);
    expect(await github.repos.listReleases(REPO)).toBeSuccess({ data: [{ tag_name: "v1" }] });
  });

  test("archives open in other programs", async () => {
    const path = `${"long/".repeat(25)}é.txt`;
    mock.seed({ repos: [{ owner: "acme", name: "web", files: { [path]: "deep" } }] });
    using folder = scratchFolder();
    const root = `acme-web-${(await tip()).slice(0, 7)}`;
    writeFileSync(
      join(folder.path, "a.tgz"),
      bytesOf(await dataOf(github.repos.downloadTarballArchive({ ...REPO, ref: "main" }))),
    );
    execFileSync("tar", ["-xzf", "a.tgz"], { cwd: folder.path });
    expect(readFileSync(join(folder.path, root, path), "utf8")).toBe("deep");
    const zipped = unzipSync(bytesOf(await dataOf(github.repos.downloadZipballArchive({ ...REPO, ref: "" }))));
    expect(Buffer.from(zipped[`${root}/${path}`]!).toString()).toBe("deep");
  });

  test("workflow runs and dispatches", async () => {
    const workflow = { ...REPO, workflow_id: "ci.yml" };
    const created = `>=${new Date().toISOString()}`;
    expect(await github.actions.listRepoWorkflows(REPO)).toBeSuccess({ data: { total_count: 1 } });
    expect(await github.actions.getWorkflow(workflow)).toBeSuccess({ data: { name: "CI" } });
    expect(await ann.actions.createWorkflowDispatch({ ...workflow, ref: "none" })).toFailWith("InvalidRequest");
    expect(await ann.actions.createWorkflowDispatch({ ...workflow, ref: "fix" })).toBeSuccess({ status: 204 });
    const { workflow_runs } = await dataOf(github.actions.listWorkflowRuns({ ...workflow, created }));
    expect(workflow_runs).toMatchObject([{ status: "queued", run_number: 2, actor: { login: "ann" } }]);
    const run = { ...REPO, run_id: workflow_runs[0]!.id };
    await github.actions.cancelWorkflowRun(run);
    await github.actions.reRunWorkflow(run);
    expect(await github.actions.getWorkflowRun(run)).toBeSuccess({ data: { run_attempt: 2 } });
    expect(await github.actions.listWorkflowRunsForRepo({ ...REPO, status: "failure" })).toBeSuccess({
      data: { total_count: 1 },
    });
    expect(
      await github.actions.createWorkflowDispatch({ ...workflow, ref: "main", return_run_details: true }),
    ).toBeSuccess({ status: 200 });
    expect(await github.repos.createDispatchEvent({ ...REPO, event_type: "deploy" })).toBeSuccess({ status: 204 });
  });

  test("an app exchanges its key for a token, and acts as its bot", async () => {
    const privateKey = String(
      generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ type: "pkcs1", format: "pem" }),
    );
    const app = createGitHub({ authStrategy: createAppAuth, auth: { appId: 1, privateKey, installationId: 7 } });
    expect(await github.apps.listInstallations()).toFailWith("Unauthenticated");
    expect(await app.apps.getAuthenticated()).toBeSuccess({ data: { slug: "mock-app" } });
    expect(await app.apps.listInstallations()).toBeSuccess({ data: [{ id: 7 }, { id: 8 }] });
    for (const task of [
      app.apps.getInstallation({ installation_id: 7 }),
      app.apps.getRepoInstallation(REPO),
      app.apps.getOrgInstallation({ org: "acme" }),
    ])
      expect(await task).toBeSuccess({ data: { id: 7 } });
    expect(await app.apps.getUserInstallation({ username: "ann" })).toBeSuccess({ data: { id: 8 } });
    expect(await app.issues.createComment({ ...issue, body: "a" })).toBeSuccess({
      data: { user: { login: "mock-app[bot]", type: "Bot" } },
    });

    const narrow = { installation_id: 7, repositories: ["web"], permissions: { issues: "read" } } as const;
    const reader = createGitHub({
      auth: (await dataOf(app.apps.createInstallationAccessToken(narrow as never))).token,
    });
    expect(await reader.apps.listReposAccessibleToInstallation()).toBeSuccess({
      data: { repositories: [{ name: "web" }] },
    });
    expect(await reader.issues.createComment({ ...issue, body: "a" })).toFailWith("Forbidden");
    await reader.apps.revokeInstallationAccessToken();
    expect(await reader.repos.get(REPO)).toFailWith("Unauthenticated");
  });
}
