import { withFields } from "@org/integration-core/testing";
import { assetView, releaseOf } from "./assets.js";
import { choice, requiredText, text, update, without, type Context, type Handlers } from "./context.js";
import { found, invalid } from "./failures.js";
import { pullsOf } from "./find.js";
import { divergence, history, resolve } from "./git-store.js";
import { paged } from "./listing.js";
import type { Commit, Release, Repo } from "./model.js";
import type { ReleaseData } from "./replies.js";
import { apiUrl, fullName, inUrl, nodeId, now, webUrl, type Scope } from "./state.js";
import { userView } from "./users.js";

const isFinal = ({ data }: Release): boolean => !data.draft && !data.prerelease;
const tagged = (repo: Repo, tag: unknown): Release | undefined =>
  repo.releases.find(({ data }) => !data.draft && data.tag_name === tag);

function latestOf({ latest, releases: all }: Repo): Release | undefined {
  if (latest && all.includes(latest) && isFinal(latest)) return latest;
  return all.findLast((release) => isFinal(release) && release.mayBeLatest);
}

export function addRelease({ state, repo }: Scope, author: string, tag_name: string): Release {
  const data = {
    id: state.sequence.nextId(),
    tag_name,
    target_commitish: repo.data.default_branch,
    name: null,
    body: null,
    draft: false,
    prerelease: false,
    created_at: now(state),
    published_at: null,
  };
  const release = { data, author, assets: [], mayBeLatest: true };
  repo.releases.push(release);
  return release;
}

/** A release gets its tag when it stops being a draft. */
export function publish({ state, repo }: Scope, { data }: Release): void {
  data.published_at = data.draft ? null : (data.published_at ?? now(state));
  const [ref, commit] = [`refs/tags/${data.tag_name}`, resolve(repo, data.target_commitish)];
  if (commit && !data.draft && !repo.refs.has(ref)) repo.refs.set(ref, { commit });
}

function view(scope: Scope, release: Release): ReleaseData {
  const { state, repo } = scope;
  const { data } = release;
  const [url, tag] = [apiUrl(scope, `/releases/${data.id}`), inUrl(data.tag_name)];
  const whole: ReleaseData = {
    ...data,
    node_id: nodeId("RE", data.id),
    url,
    assets_url: `${url}/assets`,
    upload_url: `${state.urls.uploads}/repos/${fullName(repo)}/releases/${data.id}/assets{?name,label}`,
    html_url: webUrl(scope, `/releases/tag/${tag}`),
    tarball_url: data.draft ? null : apiUrl(scope, `/tarball/${tag}`),
    zipball_url: data.draft ? null : apiUrl(scope, `/zipball/${tag}`),
    author: userView(state, release.author),
    assets: release.assets.map((asset) => assetView(scope, release, asset)),
  };
  return withFields(whole, data);
}

/** The commit of the request's tag, or else the one that it would be made at. */
function targetOf({ repo, input }: Context, tag: string, usual = repo.data.default_branch): Commit {
  const target = text(input.target_commitish) ?? usual;
  const commit = repo.refs.get(`refs/tags/${tag}`)?.commit ?? resolve(repo, target);
  if (!commit) throw invalid("Release", "target_commitish", "invalid");
  return commit;
}

/** The pull requests merged since the release before. */
function notesFor(context: Context, tag: string, previous = latestOf(context.repo)?.data.tag_name): string {
  const { repo } = context;
  const target = targetOf(context, tag);
  const since = previous === undefined ? undefined : found(resolve(repo, previous));
  const added = since ? divergence(repo, since, target).ahead : history(repo, target);
  const lines = pullsOf(repo)
    .filter(({ pull }) => added.some(({ sha }) => sha === pull.merged?.sha))
    .map(({ data, author }) => `* ${data.title} by @${author} in ${webUrl(context, `/pull/${data.number}`)}\n`);
  const link = `**Full Changelog**: ${webUrl(context, previous ? `/compare/${previous}...${tag}` : `/commits/${tag}`)}`;
  return lines.length > 0 ? `## What's Changed\n${lines.join("")}\n\n${link}` : link;
}

/** Checks the request, and gives the step that applies it. */
function changeOf(context: Context, tag: string, own?: Release): (release: Release) => ReleaseData {
  const { repo, input } = context;
  const asked = choice(context, "make_latest", ["true", "false", "legacy"]);
  const isDraft = input.draft ?? own?.data.draft;
  if (!isDraft && (tagged(repo, tag) ?? own) !== own) throw invalid("Release", "tag_name", "already_exists");
  targetOf(context, tag, own?.data.target_commitish);
  return (release) => {
    const wasFinal = own !== undefined && isFinal(own);
    update(release.data, context, "tag_name", "target_commitish", "name", "body", "draft", "prerelease");
    publish(context, release);
    if (asked) release.mayBeLatest = asked !== "false";
    const becomesLatest = isFinal(release) && release.mayBeLatest && (asked === "true" || (!asked && !wasFinal));
    if (becomesLatest) repo.latest = release;
    else if (asked === "legacy" || (asked && repo.latest === release)) repo.latest = undefined;
    return view(context, release);
  };
}

export const releases: Handlers = {
  "repos.createRelease": (context) => {
    const tag = requiredText(context, "Release", "tag_name");
    const apply = changeOf(context, tag);
    const notes = context.input.generate_release_notes ? notesFor(context, tag) : undefined;
    const release = addRelease(context, context.login, tag);
    const reply = apply(release);
    if (notes === undefined) return reply;
    Object.assign(release.data, { name: reply.name ?? tag, body: reply.body ? `${reply.body}\n\n${notes}` : notes });
    return view(context, release);
  },
  "repos.generateReleaseNotes": (context) => {
    const name = requiredText(context, "Release", "tag_name");
    context.status = 200;
    return { name, body: notesFor(context, name, text(context.input.previous_tag_name)) };
  },
  "repos.listReleases": (context) =>
    paged(context, context.repo.releases.toReversed()).map((release) => view(context, release)),
  "repos.getRelease": (context) => view(context, releaseOf(context)),
  "repos.getLatestRelease": (context) => view(context, found(latestOf(context.repo))),
  "repos.getReleaseByTag": (context) => view(context, found(tagged(context.repo, context.input.tag))),
  "repos.updateRelease": (context) => {
    const release = releaseOf(context);
    return changeOf(context, text(context.input.tag_name) ?? release.data.tag_name, release)(release);
  },
  "repos.deleteRelease": (context) => {
    context.repo.releases = without(context.repo.releases, releaseOf(context));
  },
};
