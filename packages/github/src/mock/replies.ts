import type { RestEndpointMethodTypes as Types } from "@octokit/rest";

export type OperationName = { [Scope in keyof Types]: `${Scope}.${keyof Types[Scope] & string}` }[keyof Types];

/** An operation's data, as the SDK types it. */
export type Data<Name extends OperationName> = Name extends `${infer Scope extends keyof Types}.${infer Method}`
  ? Types[Scope][Method & keyof Types[Scope]] extends { response: { data: infer Found } }
    ? Found
    : never
  : never;

export type UserData = Data<"repos.get">["owner"];
export type ProfileData = Extract<Data<"users.getByUsername">, { bio: unknown }>;
export type OrgData = Data<"orgs.get">;
export type RepoData = Data<"repos.get">;
export type CommitData = Data<"repos.getCommit">;
export type IssueData = Data<"issues.get">;
export type CommentData = Data<"issues.getComment">;
export type LabelData = Data<"issues.getLabel">;
export type MilestoneData = Data<"issues.getMilestone">;
export type ReactionData = Data<"reactions.createForIssue">;
export type PullData = Data<"pulls.get">;
export type ReviewData = Data<"pulls.getReview">;
export type ReviewCommentData = Data<"pulls.getReviewComment">;
export type StatusData = Data<"repos.createCommitStatus">;
export type CheckData = Data<"checks.get">;
export type ReleaseData = Data<"repos.getRelease">;
export type AssetData = Data<"repos.getReleaseAsset">;
export type WorkflowData = Data<"actions.getWorkflow">;
export type RunData = Data<"actions.getWorkflowRun">;
export type AppData = NonNullable<Data<"apps.getAuthenticated">>;
export type InstallationData = Data<"apps.getInstallation">;
