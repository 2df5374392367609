import { peekFields, peekList } from "@org/integration-core/adapter";
import { withFields } from "@org/integration-core/testing";
import { byId, Raw, texts, type Context, type Handlers } from "./context.js";
import { found, JSON_TYPE, Refusal } from "./failures.js";
import { between, paged } from "./listing.js";
import type { Installation, Permissions, State } from "./model.js";
import type { AppData, InstallationData } from "./replies.js";
import { repoSummary, type RepoSummary } from "./repo-view.js";
import { covers } from "./roles.js";
import { LONG_AGO, nodeId, now, same, toTime, WEB } from "./state.js";
import { userView } from "./users.js";

const TOKEN_LIFE_MS = 3_600_000;
const LEVELS = [undefined, "read", "write", "admin"];
/** What an installation has unless its seed says otherwise. */
const EVERYTHING = {
  actions: "write",
  administration: "write",
  checks: "write",
  contents: "write",
  issues: "write",
  metadata: "read",
  pull_requests: "write",
  statuses: "write",
} as const;

export const isJwt = (token: string): boolean => /^ey[\w-]+\.[\w-]+\.[\w-]+$/.test(token);
export const permits = (held: Permissions | undefined, name: string, level: string): boolean =>
  held === undefined || LEVELS.indexOf(held[name]) >= LEVELS.indexOf(level);

export function appView(state: State): AppData {
  const { app } = state;
  const html_url = `${WEB}/apps/${app.slug}`;
  const whole: AppData = {
    ...app,
    node_id: nodeId("A", app.id),
    owner: userView(state, state.login),
    description: null,
    external_url: html_url,
    html_url,
    created_at: LONG_AGO,
    updated_at: LONG_AGO,
    permissions: EVERYTHING,
    events: [],
  };
  return withFields(whole, app);
}

const selectionOf = ({ repos }: Installation): "all" | "selected" => (repos ? "selected" : "all");
const reposOf = (state: State, installation: Installation): RepoSummary[] =>
  [...state.repos].filter((repo) => covers(installation, repo)).map((repo) => repoSummary({ state, repo }));

function view({ state }: Context, installation: Installation): InstallationData {
  const { data } = installation;
  const account = userView(state, installation.account);
  const whole: InstallationData = {
    ...data,
    account,
    app_id: state.app.id,
    app_slug: state.app.slug,
    target_id: account.id,
    target_type: account.type,
    repository_selection: selectionOf(installation),
    permissions: installation.permissions ?? EVERYTHING,
    events: [],
    single_file_name: null,
    suspended_by: null,
    suspended_at: null,
    access_tokens_url: `${state.urls.api}/app/installations/${data.id}/access_tokens`,
    repositories_url: `${state.urls.api}/installation/repositories`,
    html_url: `${WEB}/settings/installations/${data.id}`,
  };
  return withFields(whole, data);
}

/** Only the app itself may ask for these. */
function installationsOf({ state, request }: Context): Installation[] {
  if (!isJwt(request.token)) throw new Refusal(401, "A JSON web token could not be decoded");
  return state.installations;
}

const onAccount = (context: Context, login: unknown): InstallationData =>
  view(context, found(installationsOf(context).find(({ account }) => same(account, login))));

function ownInstallation({ grant }: Context): Installation {
  if (!grant.installation) throw new Refusal(403, "You must authenticate with an installation access token.");
  return grant.installation;
}

/** The installation with only the repositories and permissions that were asked for. */
function narrowed({ state, input }: Context, installation: Installation): Installation {
  const available = reposOf(state, installation);
  const asked = [...texts(input.repositories), ...peekList(input.repository_ids)];
  const repos = asked.map(
    (each) =>
      available.find(({ id, name }) => id === each || (typeof each === "string" && same(name, each)))?.name ?? "",
  );
  if (repos.includes(""))
    throw new Refusal(
      422,
      "There is at least one repository that does not exist or is not accessible to the parent installation.",
    );
  const levels = Object.entries(peekFields(input.permissions)).map(([name, level]) => [name, String(level)] as const);
  if (!levels.every(([name, level]) => name === "metadata" || permits(installation.permissions, name, level)))
    throw new Refusal(422, "The permissions requested are not granted to this installation.");
  return {
    ...installation,
    ...(repos.length > 0 && { repos }),
    ...(levels.length > 0 && { permissions: { metadata: "read", ...Object.fromEntries(levels) } }),
  };
}

export const apps: Handlers = {
  "apps.getAuthenticated": (context) => ({
    installations_count: installationsOf(context).length,
    ...appView(context.state),
  }),
  "apps.listInstallations": (context) => {
    const isInTime = between(context);
    const all = installationsOf(context).filter(({ data }) => isInTime(data.updated_at));
    // The SDK's type of this list wants each account to be a user and an enterprise at once.
    return new Raw(JSON.stringify(paged(context, all).map((each) => view(context, each))), JSON_TYPE);
  },
  "apps.getInstallation": (context) =>
    view(context, found(byId(installationsOf(context), context.input.installation_id))),
  "apps.getOrgInstallation": (context) => onAccount(context, context.input.org),
  "apps.getUserInstallation": (context) => onAccount(context, context.input.username),
  "apps.getRepoInstallation": (context) =>
    view(context, found(installationsOf(context).find((each) => covers(each, context.repo)))),
  "apps.createInstallationAccessToken": (context) => {
    const { state, input } = context;
    const whole = found(byId(installationsOf(context), input.installation_id));
    const installation = narrowed(context, whole);
    const token = `ghs_mock${String(state.sequence.nextId()).padStart(32, "0")}`;
    const expiresAt = Date.parse(now(state)) + TOKEN_LIFE_MS;
    state.issued.set(token, { login: `${state.app.slug}[bot]`, installation, expiresAt });
    return {
      token,
      expires_at: toTime(expiresAt),
      permissions: installation.permissions ?? EVERYTHING,
      repository_selection: selectionOf(installation),
      ...(installation.repos !== whole.repos && { repositories: reposOf(state, installation) }),
    };
  },
  "apps.listReposAccessibleToInstallation": (context) => {
    const installation = ownInstallation(context);
    const all = reposOf(context.state, installation);
    return {
      total_count: all.length,
      repository_selection: selectionOf(installation),
      repositories: paged(context, all),
    };
  },
  "apps.revokeInstallationAccessToken": (context) => {
    ownInstallation(context);
    context.state.issued.set(context.request.token, { expiresAt: -Infinity });
  },
};
