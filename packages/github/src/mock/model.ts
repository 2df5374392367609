import type { DeepPartial, Sequence } from "@org/integration-core/testing";
import type * as Reply from "./replies.js";

// A record's `data` holds the fields that its reply shows as they are. A seed may add any other field of that reply.

export interface Made<Data> {
  readonly data: Data;
  readonly author: string;
}

export interface Blob {
  readonly sha: string;
  readonly content: Buffer;
  readonly mode: string;
}

/** By path. */
export type Files = ReadonlyMap<string, Blob>;

export interface Person {
  readonly name: string;
  readonly email: string;
  readonly date: string;
}

export interface Commit {
  readonly sha: string;
  readonly tree: string;
  readonly message: string;
  readonly author: Person;
  readonly committer: Person;
  readonly parents: readonly Commit[];
  readonly files: Files;
  fields?: DeepPartial<Reply.CommitData>;
}

export interface Tag {
  readonly sha: string;
  readonly tag: string;
  readonly message: string;
  readonly tagger: Person;
  readonly commit: Commit;
}

type Stamped = "id" | "created_at" | "updated_at";

export type Label = Pick<Reply.LabelData, "id" | "name" | "color" | "description">;
export type Milestone = Made<
  Pick<Reply.MilestoneData, Stamped | "number" | "title" | "description" | "state" | "due_on" | "closed_at">
>;
export type Reaction = Made<Pick<Reply.ReactionData, "id" | "content" | "created_at">>;
export type Review = Made<Pick<Reply.ReviewData, "id" | "body" | "state" | "commit_id" | "submitted_at">>;
export type Status = Made<Pick<Reply.StatusData, Stamped | "state" | "context" | "description" | "target_url">> & {
  readonly sha: string;
};

export interface Comment extends Made<Pick<Reply.CommentData, Stamped | "body">> {
  reactions: Reaction[];
}

export type Place = Pick<
  Reply.ReviewCommentData,
  "path" | "commit_id" | "diff_hunk" | "position" | "line" | "side" | "start_line" | "start_side" | "subject_type"
>;

export interface ReviewComment extends Made<Pick<Reply.ReviewCommentData, Stamped | "body" | "in_reply_to_id">> {
  readonly place: Place;
  readonly review: Review;
  reactions: Reaction[];
}

export interface Pull {
  readonly data: Pick<Reply.PullData, "maintainer_can_modify" | "draft">;
  readonly head: string;
  base: string;
  /** Where its branches were last seen while it was open. */
  tips: { readonly head: Commit; readonly base: Commit };
  merged?: { readonly sha: string; readonly at: string; readonly by: string };
  reviewers: string[];
  teams: string[];
  reviews: Review[];
  comments: ReviewComment[];
}

export interface Issue extends Made<
  Pick<Reply.IssueData, Stamped | "number" | "title" | "state_reason" | "locked" | "closed_at"> & {
    state: "open" | "closed";
    body: string | null;
    active_lock_reason: string | null;
  }
> {
  labels: Label[];
  assignees: string[];
  milestone: Milestone | undefined;
  closedBy: string | undefined;
  comments: Comment[];
  reactions: Reaction[];
  pull?: Pull;
}

export type PullIssue = Issue & { readonly pull: Pull };

export interface Check {
  readonly data: Pick<
    Reply.CheckData,
    "id" | "name" | "head_sha" | "status" | "conclusion" | "started_at" | "completed_at" | "external_id" | "details_url"
  > & {
    output: Pick<Reply.CheckData["output"], "title" | "summary" | "text">;
  };
  readonly annotations: Reply.Data<"checks.listAnnotations">;
}

export interface Asset extends Made<
  Pick<Reply.AssetData, Stamped | "name" | "label" | "content_type" | "download_count">
> {
  readonly content: Buffer;
}

export interface Release extends Made<
  Pick<
    Reply.ReleaseData,
    "id" | "created_at" | "published_at" | "tag_name" | "target_commitish" | "name" | "body" | "draft" | "prerelease"
  >
> {
  assets: Asset[];
  /** False if it was made with `make_latest: "false"`. */
  mayBeLatest: boolean;
}

export type Workflow = Pick<Reply.WorkflowData, Stamped | "name" | "path" | "state">;

export interface Run extends Made<
  Pick<Reply.RunData, Stamped | "run_number" | "event" | "status" | "conclusion" | "head_branch" | "head_sha"> & {
    run_attempt: number;
  }
> {
  readonly workflow: Workflow;
}

export type Role = "read" | "triage" | "write" | "maintain" | "admin";

export interface Invitation extends Made<{ id: number; created_at: string; permissions: Role }> {
  readonly invitee: string;
}

/** A branch's protection, as it was given. */
export type Protection = Readonly<Record<string, unknown>>;

export interface Repo {
  readonly data: Pick<
    Reply.RepoData,
    Stamped | "name" | "description" | "private" | "archived" | "default_branch" | "pushed_at"
  > &
    Partial<
      Pick<
        Reply.RepoData,
        | "allow_merge_commit"
        | "allow_squash_merge"
        | "allow_rebase_merge"
        | "delete_branch_on_merge"
        | "fork"
        | "has_issues"
        | "topics"
        | "visibility"
      >
    >;
  readonly owner: string;
  readonly formerNames: string[];
  readonly blobs: Map<string, Buffer>;
  readonly trees: Map<string, Files>;
  /** In the order they were made. */
  readonly commits: Map<string, Commit>;
  readonly tags: Map<string, Tag>;
  /** By full name, such as "refs/heads/main". An annotated tag's ref also has the tag. */
  readonly refs: Map<string, { readonly commit: Commit; readonly tag?: Tag | undefined }>;
  readonly protections: Map<string, Protection>;
  readonly collaborators: Map<string, Role>;
  invitations: Invitation[];
  /** Issues and pull requests share their numbers. Like every list here, it is oldest first. */
  readonly issues: Issue[];
  labels: Label[];
  milestones: Milestone[];
  lastMilestone: number;
  releases: Release[];
  latest: Release | undefined;
  readonly statuses: Status[];
  readonly checks: Check[];
  readonly workflows: Workflow[];
  readonly runs: Run[];
}

export interface Org {
  readonly data: Pick<Reply.OrgData, "login">;
  readonly members: Map<string, "admin" | "member">;
}

export type Permissions = Readonly<Record<string, string | undefined>>;

export interface Installation {
  readonly data: Pick<Reply.InstallationData, Stamped>;
  readonly account: string;
  /** Left out, it has every repository of the account, and every permission. */
  readonly repos: readonly string[] | undefined;
  readonly permissions: Permissions | undefined;
}

export interface Grant {
  readonly scopes?: readonly string[] | undefined;
  readonly login?: string | undefined;
  /** Narrowed to what the token was asked for. */
  readonly installation?: Installation;
  readonly expiresAt?: number;
}

export interface Urls {
  readonly api: string;
  readonly uploads: string;
  readonly archives: string;
  readonly assets: string;
}

export interface State {
  readonly sequence: Sequence;
  readonly urls: Urls;
  login: string;
  /** By lower-case login, as are the organizations. */
  readonly users: Map<string, DeepPartial<Reply.ProfileData> & { login: string }>;
  readonly orgs: Map<string, Org>;
  readonly repos: Set<Repo>;
  readonly app: Pick<Reply.AppData, "id" | "name"> & { slug: string };
  readonly installations: Installation[];
  readonly tokens: Map<string, Grant>;
  /** From the token exchange. Unlike seeded tokens, they do not shut others out. */
  readonly issued: Map<string, Grant>;
  quota: number | undefined;
  readonly used: Map<string, number>;
}
