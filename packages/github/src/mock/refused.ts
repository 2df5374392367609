import { NotModelled, refuseMembers } from "@org/integration-core/testing";
import type { GitHubRequest } from "./read-request.js";
import type { OperationName } from "./replies.js";

type ByOperation = { readonly [Name in OperationName]?: readonly string[] };

const TEMPLATES = ["gitignore_template", "license_template"];

/** Parameters that would change GitHub's answer, and that the mock does not model. */
const MEMBERS: ByOperation = {
  "apps.listInstallations": ["outdated"],
  "git.createCommit": ["signature"],
  "issues.create": ["type", "issue_field_values", "parent_issue_id"],
  "issues.listForRepo": ["type", "issue_field_values"],
  "issues.update": ["type", "issue_field_values", "duplicate_issue_id"],
  "issues.updateLabel": ["archived"],
  "orgs.listMembers": ["filter"],
  "pulls.create": ["head_repo", "issue"],
  "repos.createForAuthenticatedUser": TEMPLATES,
  "repos.createInOrg": TEMPLATES,
  "repos.createRelease": ["discussion_category_name"],
  "repos.generateReleaseNotes": ["configuration_file_path"],
  "repos.updateRelease": ["discussion_category_name"],
  "repos.updateReleaseAsset": ["state"],
  "search.issuesAndPullRequests": ["search_type"],
};

/** The media types that are modelled, besides JSON and `raw`. */
const FORMATS: ByOperation = {
  "pulls.get": ["diff"],
  "repos.compareCommits": ["diff"],
  "repos.compareCommitsWithBasehead": ["diff"],
  "repos.getCommit": ["diff", "sha"],
};

export function refuseUnmodelled({ operation, input, format }: GitHubRequest): void {
  refuseMembers(input, Reflect.get(MEMBERS, operation) ?? []);
  if (format === undefined || format === "raw" || format === "octet-stream") return;
  if (!Reflect.get(FORMATS, operation)?.includes(format)) throw new NotModelled(`the media type ${format}`);
}
