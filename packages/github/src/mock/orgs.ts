import { withFields } from "@org/integration-core/testing";
import { choice, type Context, type Handlers } from "./context.js";
import { found } from "./failures.js";
import { paged } from "./listing.js";
import type { Org, State } from "./model.js";
import type { Data, OrgData } from "./replies.js";
import { LONG_AGO, nodeId, same, WEB } from "./state.js";
import { publicRepos, userView } from "./users.js";

type Summary = Data<"orgs.listForUser">[number];

const orgOf = ({ state, input }: Context): Org => found(state.orgs.get(String(input.org).toLowerCase()));
const memberOf = (context: Context): [string, "admin" | "member"] =>
  found([...orgOf(context).members].find(([login]) => same(login, context.input.username)));

function summaryView(state: State, { data }: Org): Summary {
  const { login, id, avatar_url } = userView(state, data.login);
  const url = `${state.urls.api}/orgs/${login}`;
  return {
    login,
    id,
    node_id: nodeId("O", id),
    url,
    repos_url: `${url}/repos`,
    events_url: `${url}/events`,
    hooks_url: `${url}/hooks`,
    issues_url: `${url}/issues`,
    members_url: `${url}/members{/member}`,
    public_members_url: `${url}/public_members{/member}`,
    avatar_url,
    description: Reflect.get(data, "description") ?? null,
  };
}

function orgView(state: State, org: Org): OrgData {
  const { login } = org.data;
  const privateRepos = [...state.repos].filter(({ owner, data }) => same(owner, login) && data.private).length;
  const whole: OrgData = {
    ...summaryView(state, org),
    html_url: `${WEB}/${login}`,
    type: "Organization",
    is_verified: false,
    has_organization_projects: true,
    has_repository_projects: true,
    public_repos: publicRepos(state, login),
    public_gists: 0,
    followers: 0,
    following: 0,
    created_at: LONG_AGO,
    updated_at: LONG_AGO,
    archived_at: null,
    total_private_repos: privateRepos,
    owned_private_repos: privateRepos,
    private_gists: 0,
    disk_usage: 0,
    collaborators: 0,
    billing_email: null,
    default_repository_permission: "read",
    members_can_create_repositories: true,
    members_can_create_public_repositories: true,
    members_can_create_private_repositories: true,
    members_can_fork_private_repositories: false,
    two_factor_requirement_enabled: false,
    web_commit_signoff_required: false,
    plan: { name: "free", space: 976_562_499, private_repos: 10_000, filled_seats: org.members.size },
  };
  return withFields(whole, org.data);
}

function listFor(context: Context, login: unknown): Summary[] {
  const { state } = context;
  const joined = [...state.orgs.values()].filter(({ members }) =>
    [...members.keys()].some((name) => same(name, login)),
  );
  return paged(context, joined).map((org) => summaryView(state, org));
}

export const orgs: Handlers = {
  "orgs.get": (context) => orgView(context.state, orgOf(context)),
  "orgs.listForAuthenticatedUser": (context) => listFor(context, context.login),
  "orgs.listForUser": (context) => listFor(context, context.input.username),
  "orgs.listMembers": (context) => {
    const wanted = choice(context, "role", ["all", "admin", "member"]) ?? "all";
    const members = [...orgOf(context).members].filter(([, role]) => wanted === "all" || role === wanted);
    return paged(context, members).map(([login]) => userView(context.state, login));
  },
  "orgs.checkMembershipForUser": (context) => void memberOf(context),
  "orgs.getMembershipForUser": (context) => {
    const { state } = context;
    const [login, role] = memberOf(context);
    const organization = summaryView(state, orgOf(context));
    const { url } = organization;
    return {
      url: `${url}/memberships/${login}`,
      state: "active",
      role,
      organization_url: url,
      organization,
      user: userView(state, login),
    };
  },
};
