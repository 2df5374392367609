import { withFields } from "@org/integration-core/testing";
import type { Handlers } from "./context.js";
import { found, Refusal } from "./failures.js";
import type { State } from "./model.js";
import type { ProfileData, UserData } from "./replies.js";
import { LONG_AGO, nodeId, same, sha1, WEB } from "./state.js";

type Account = Omit<UserData, "name" | "email" | "starred_at"> & { gravatar_id: string };

function typeOf({ orgs }: State, login: string): string {
  if (orgs.has(login.toLowerCase())) return "Organization";
  return login.endsWith("[bot]") ? "Bot" : "User";
}

export function userView(state: State, login: string): Account {
  const seeded = state.users.get(login.toLowerCase());
  const id = seeded?.id ?? Number.parseInt(sha1(login).slice(0, 6), 16);
  const url = `${state.urls.api}/users/${encodeURIComponent(login)}`;
  return {
    login,
    id,
    node_id: seeded?.node_id ?? nodeId("U", id),
    avatar_url: seeded?.avatar_url ?? `https://avatars.githubusercontent.com/u/${id}?v=4`,
    gravatar_id: "",
    url,
    html_url: `${WEB}/${encodeURIComponent(login)}`,
    followers_url: `${url}/followers`,
    following_url: `${url}/following{/other_user}`,
    gists_url: `${url}/gists{/gist_id}`,
    starred_url: `${url}/starred{/owner}{/repo}`,
    subscriptions_url: `${url}/subscriptions`,
    organizations_url: `${url}/orgs`,
    repos_url: `${url}/repos`,
    events_url: `${url}/events{/privacy}`,
    received_events_url: `${url}/received_events`,
    type: seeded?.type ?? typeOf(state, login),
    site_admin: seeded?.site_admin ?? false,
  };
}

export const userOrNull = (state: State, login: string | undefined): Account | null =>
  login === undefined ? null : userView(state, login);

export const publicRepos = ({ repos }: State, owner: string): number =>
  [...repos].filter((repo) => same(repo.owner, owner) && !repo.data.private).length;

function profileView(state: State, login: string): ProfileData {
  const profile: ProfileData = {
    ...userView(state, login),
    user_view_type: "public",
    name: null,
    company: null,
    blog: "",
    location: null,
    email: null,
    hireable: null,
    bio: null,
    twitter_username: null,
    public_repos: publicRepos(state, login),
    public_gists: 0,
    followers: 0,
    following: 0,
    created_at: LONG_AGO,
    updated_at: LONG_AGO,
  };
  return withFields(profile, state.users.get(login.toLowerCase()));
}

function everyone(state: State): string[] {
  const inRepos = [...state.repos].flatMap(({ owner, collaborators, issues }) => [
    owner,
    ...collaborators.keys(),
    ...issues.map(({ author }) => author),
  ]);
  const inOrgs = [...state.orgs.values()].flatMap(({ data, members }) => [data.login, ...members.keys()]);
  const named = [...state.users.values(), ...state.tokens.values(), ...state.issued.values()].flatMap(
    ({ login }) => login ?? [],
  );
  return [state.login, ...named, ...inRepos, ...inOrgs];
}

export const users: Handlers = {
  "users.getAuthenticated": ({ state, login, grant }) => {
    if (grant.installation) throw new Refusal(403, "Resource not accessible by integration");
    return profileView(state, login);
  },
  "users.getByUsername": ({ state, input }) =>
    profileView(state, found(everyone(state).find((name) => same(name, input.username)))),
};
