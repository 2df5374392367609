import { peek } from "@org/integration-core/adapter";
import { commitView } from "./commits.js";
import { isTrue, texts, update, type Context, type Handlers } from "./context.js";
import { found, invalid } from "./failures.js";
import { tipOf } from "./git-store.js";
import { paged } from "./listing.js";
import type { Commit, Protection } from "./model.js";
import { requiredApprovals, requiredChecks } from "./protection.js";
import { sortedRefs } from "./refs.js";
import type { Data } from "./replies.js";
import { apiUrl, inUrl, webUrl, type Scope } from "./state.js";
import { teamView } from "./teams.js";
import { userView } from "./users.js";

type ProtectionData = Data<"repos.updateBranchProtection">;

const REQUIRED_RULES = ["required_status_checks", "enforce_admins", "required_pull_request_reviews", "restrictions"];
const SWITCHES = [
  "required_linear_history",
  "allow_force_pushes",
  "allow_deletions",
  "block_creations",
  "required_conversation_resolution",
  "lock_branch",
  "allow_fork_syncing",
];

const protectionUrl = (scope: Scope, branch: string): string => apiUrl(scope, `/branches/${inUrl(branch)}/protection`);

function branchOf({ repo, input }: Context): [string, Commit] {
  const name = String(input.branch);
  return [name, found(tipOf(repo, name), "Branch not found")];
}

function checksView(
  rules: Protection | undefined,
): Pick<NonNullable<ProtectionData["required_status_checks"]>, "contexts" | "checks"> {
  const contexts = requiredChecks(rules);
  return { contexts, checks: contexts.map((context) => ({ context, app_id: null })) };
}

function peopleView(
  scope: Scope,
  url: string,
  given: unknown,
): {
  url: string;
  users_url: string;
  teams_url: string;
  users: ReturnType<typeof userView>[];
  teams: ReturnType<typeof teamView>[];
  apps: [];
} {
  return {
    url,
    users_url: `${url}/users`,
    teams_url: `${url}/teams`,
    users: texts(peek(given, "users")).map((login) => userView(scope.state, login)),
    teams: texts(peek(given, "teams")).map((slug) => teamView(scope, slug)),
    apps: [],
  };
}

function protectionView(
  scope: Scope,
  branch: string,
  rules: Protection,
): ProtectionData & Data<"repos.getBranchProtection"> {
  const url = protectionUrl(scope, branch);
  const { required_status_checks: checks, required_pull_request_reviews: reviews, restrictions } = rules;
  const dismissers = peek(reviews, "dismissal_restrictions");
  const checksUrl = `${url}/required_status_checks`;
  const required_status_checks = {
    url: checksUrl,
    contexts_url: `${checksUrl}/contexts`,
    strict: peek(checks, "strict") === true,
    ...checksView(rules),
  };
  const required_pull_request_reviews = {
    url: `${url}/required_pull_request_reviews`,
    dismiss_stale_reviews: peek(reviews, "dismiss_stale_reviews") === true,
    require_code_owner_reviews: peek(reviews, "require_code_owner_reviews") === true,
    require_last_push_approval: peek(reviews, "require_last_push_approval") === true,
    required_approving_review_count: requiredApprovals(rules),
    ...(dismissers ? { dismissal_restrictions: peopleView(scope, `${url}/dismissal_restrictions`, dismissers) } : {}),
  };
  return {
    url,
    ...Object.fromEntries(SWITCHES.map((name) => [name, { enabled: rules[name] === true }])),
    enforce_admins: { url: `${url}/enforce_admins`, enabled: rules.enforce_admins === true },
    required_signatures: { url: `${url}/required_signatures`, enabled: false },
    ...(checks ? { required_status_checks } : {}),
    ...(reviews ? { required_pull_request_reviews } : {}),
    ...(restrictions
      ? {
          restrictions: {
            ...peopleView(scope, `${url}/restrictions`, restrictions),
            apps_url: `${url}/restrictions/apps`,
          },
        }
      : {}),
  };
}

function summaryOf(scope: Scope, name: string): Omit<Data<"repos.getBranch">, "commit" | "_links"> {
  const rules = scope.repo.protections.get(name);
  const level = rules?.enforce_admins ? "everyone" : "non_admins";
  const required_status_checks = {
    enforcement_level: rules?.required_status_checks ? level : "off",
    ...checksView(rules),
  };
  const enabled = rules !== undefined;
  return {
    name,
    protected: enabled,
    protection: { enabled, required_status_checks },
    protection_url: protectionUrl(scope, name),
  };
}

export const branches: Handlers = {
  "repos.listBranches": (context) => {
    const wanted = context.input.protected;
    const all = sortedRefs(context.repo, "refs/heads/").map(
      ([
        ref,
        {
          commit: { sha },
        },
      ]) => ({
        ...summaryOf(context, ref.slice("refs/heads/".length)),
        commit: { sha, url: apiUrl(context, `/commits/${sha}`) },
      }),
    );
    return paged(
      context,
      all.filter((branch) => wanted === undefined || branch.protected === isTrue(wanted)),
    );
  },
  "repos.getBranch": (context) => {
    const [name, tip] = branchOf(context);
    const links = { self: apiUrl(context, `/branches/${inUrl(name)}`), html: webUrl(context, `/tree/${inUrl(name)}`) };
    return { ...summaryOf(context, name), commit: commitView(context, tip), _links: links };
  },
  "repos.getBranchProtection": (context) => {
    const [name] = branchOf(context);
    return protectionView(context, name, found(context.repo.protections.get(name), "Branch not protected"));
  },
  "repos.updateBranchProtection": (context) => {
    const [name] = branchOf(context);
    const missing = REQUIRED_RULES.find((rule) => context.input[rule] === undefined);
    if (missing) throw invalid("ProtectedBranch", missing, "missing_field");
    const rules = {};
    update(rules, context, ...REQUIRED_RULES, ...SWITCHES);
    context.repo.protections.set(name, rules);
    return protectionView(context, name, rules);
  },
  "repos.deleteBranchProtection": (context) => {
    const [name] = branchOf(context);
    found(context.repo.protections.get(name), "Branch not protected");
    context.repo.protections.delete(name);
  },
};
