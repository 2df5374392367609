import { createHash } from "node:crypto";
import { Sequence, type MockNow } from "@org/integration-core/testing";
import type { Repo, State, Urls } from "./model.js";

export const WEB = "https://github.com";
/** When the things that nobody made came to be. */
export const LONG_AGO = "2020-01-01T00:00:00Z";

export function newState(urls: Urls, clock: MockNow | undefined): State {
  return {
    sequence: new Sequence(clock),
    urls,
    login: "octocat",
    users: new Map(),
    orgs: new Map(),
    repos: new Set(),
    app: { id: 1, name: "Mock App", slug: "mock-app" },
    installations: [],
    tokens: new Map(),
    issued: new Map(),
    quota: undefined,
    used: new Map(),
  };
}

/** GitHub's names ignore case. */
export const same = (a: unknown, b: unknown): boolean => String(a).toLowerCase() === String(b).toLowerCase();
export const sha1 = (content: string | Buffer): string => createHash("sha1").update(content).digest("hex");
export const nodeId = (kind: string, id: string | number): string =>
  `${kind}_${Buffer.from(`mock:${id}`).toString("base64url")}`;
export const toTime = (time: number): string => new Date(time).toISOString().replace(/\.\d+/, "");
export const now = ({ sequence }: State): string => toTime(sequence.nextTime().getTime());

export function stamp(state: State): { id: number; created_at: string; updated_at: string } {
  const at = now(state);
  return { id: state.sequence.nextId(), created_at: at, updated_at: at };
}

export const fullName = ({ owner, data }: Repo): string => `${owner}/${data.name}`;
export const findRepo = ({ repos }: State, owner: unknown, name: unknown): Repo | undefined =>
  [...repos].find((repo) => same(repo.owner, owner) && same(repo.data.name, name));

/** A repository, with the state that its replies draw on. */
export interface Scope {
  readonly state: State;
  readonly repo: Repo;
}

export const apiUrl = ({ state, repo }: Scope, path = ""): string => `${state.urls.api}/repos/${fullName(repo)}${path}`;
export const webUrl = ({ repo }: Scope, path = ""): string => `${WEB}/${fullName(repo)}${path}`;
export const inUrl = (path: string): string => path.split("/").map(encodeURIComponent).join("/");

export function addRepo(state: State, owner: string, name: string): Repo {
  const made = stamp(state);
  const repo: Repo = {
    data: {
      ...made,
      name,
      description: null,
      private: false,
      archived: false,
      default_branch: "main",
      pushed_at: made.created_at,
    },
    owner,
    formerNames: [],
    blobs: new Map(),
    trees: new Map(),
    commits: new Map(),
    tags: new Map(),
    refs: new Map(),
    protections: new Map(),
    collaborators: new Map(),
    invitations: [],
    issues: [],
    labels: [],
    milestones: [],
    lastMilestone: 0,
    releases: [],
    latest: undefined,
    statuses: [],
    checks: [],
    workflows: [],
    runs: [],
  };
  state.repos.add(repo);
  return repo;
}
