import type { DeepPartial } from "@org/integration-core/testing";
import type { Permissions, Protection, Role } from "./model.js";
import type * as Reply from "./replies.js";

/** Any field of GitHub's own reply, and these. */
type With<Fields, Own> = Readonly<DeepPartial<Omit<Fields, keyof Own>> & Own>;

/** By path. `null` removes a file. */
type Files = Readonly<Record<string, string | Uint8Array | null>>;

export type CommitSeed = With<Reply.CommitData, { message: string; author?: string; date?: string; files?: Files }>;

export interface Discussion {
  title: string;
  state?: "open" | "closed";
  labels?: readonly string[];
  assignees?: readonly string[];
  /** Its title. */
  milestone?: string;
  comments?: readonly With<Reply.CommentData, { body: string }>[];
}

export type PullSeed = With<
  Reply.PullData,
  Discussion & {
    /** A branch, which is made from `base` if there is none. */
    head: string;
    base?: string;
    /** Committed to `head`. */
    files?: Files;
    reviewers?: readonly string[];
    reviews?: readonly With<Reply.ReviewData, { state: string }>[];
  }
>;

/** Every list is oldest first. */
export type RepoSeed = With<
  Reply.RepoData,
  {
    owner: string;
    name: string;
    defaultBranch?: string;
    /** The files of the first commit. */
    files?: Files;
    /** Left out, there is one first commit; an empty list gives an empty repository. */
    commits?: readonly CommitSeed[];
    /** They start at the default branch's tip. */
    branches?: readonly string[];
    /** By branch, as `updateBranchProtection` takes it. */
    protection?: Readonly<Record<string, Protection>>;
    collaborators?: Readonly<Record<string, Role>>;
    labels?: readonly (string | With<Reply.LabelData, { name: string }>)[];
    milestones?: readonly With<Reply.MilestoneData, { title: string }>[];
    issues?: readonly With<Reply.IssueData, Discussion>[];
    pulls?: readonly PullSeed[];
    /** On `ref`, or else the default branch. */
    statuses?: readonly With<Reply.StatusData, { state: string; ref?: string }>[];
    checks?: readonly With<Reply.CheckData, { name: string; ref?: string }>[];
    releases?: readonly With<
      Reply.ReleaseData,
      { tag_name: string; assets?: readonly With<Reply.AssetData, { name: string; content?: string | Uint8Array }>[] }
    >[];
    workflows?: readonly With<Reply.WorkflowData, { path: string; runs?: readonly DeepPartial<Reply.RunData>[] }>[];
  }
>;

type UserSeed = With<Reply.ProfileData, { login: string }>;

export interface GitHubSeed {
  /** Whom a token acts as, unless it has a `login`. */
  readonly user?: UserSeed;
  readonly users?: readonly UserSeed[];
  readonly orgs?: readonly With<
    Reply.OrgData,
    { login: string; members?: Readonly<Record<string, "admin" | "member">> }
  >[];
  /** Once there are any, other tokens are refused. One without `scopes` may do everything. */
  readonly tokens?: readonly { readonly token: string; readonly scopes?: readonly string[]; readonly login?: string }[];
  readonly app?: DeepPartial<Reply.AppData>;
  /** Without `repos` or `permissions`, one has them all. */
  readonly installations?: readonly With<
    Reply.InstallationData,
    { account: string; repos?: readonly string[]; permissions?: Permissions }
  >[];
  /** How many requests each token may make before it is rate-limited. Unlimited unless given. */
  readonly quota?: number;
  readonly repos?: readonly RepoSeed[];
}
