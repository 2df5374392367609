import { paged, requiredText, text, update, type Context, type Handlers } from "./context.js";
import { found, invalid } from "./failures.js";
import type { Release } from "./model.js";
import { addRelease, resolve } from "./state.js";
import { webUrl } from "./views.js";

const releaseOf = ({ repo, input }: Context): Release => found(repo.releases.find(({ id }) => id === input.release_id));

function view({ repo }: Context, release: Release): object {
  return {
    ...release,
    published_at: release.draft ? null : release.created_at,
    html_url: webUrl(repo, `/releases/tag/${release.tag_name}`),
  };
}

export const releases: Handlers = {
  "repos.createRelease": (context) => {
    const { state, repo, input } = context;
    const tag_name = requiredText(context, "Release", "tag_name");
    const target = text(input.target_commitish) ?? repo.default_branch;
    if (repo.releases.some((release) => release.tag_name === tag_name && !release.draft))
      throw invalid("Release", "tag_name", "already_exists");
    if (!resolve(repo, target)) throw invalid("Release", "target_commitish", "invalid");
    const fields = {
      tag_name,
      name: text(input.name) ?? null,
      body: text(input.body) ?? null,
      draft: input.draft === true,
      prerelease: input.prerelease === true,
    };
    return view(context, addRelease(state, repo, fields, target));
  },
  "repos.listReleases": (context) => paged(context, context.repo.releases).map((release) => view(context, release)),
  "repos.getRelease": (context) => view(context, releaseOf(context)),
  "repos.getLatestRelease": (context) =>
    view(context, found(context.repo.releases.find(({ draft, prerelease }) => !draft && !prerelease))),
  "repos.getReleaseByTag": (context) =>
    view(context, found(context.repo.releases.find(({ draft, tag_name }) => !draft && tag_name === context.input.tag))),
  "repos.updateRelease": (context) => (
    update(releaseOf(context), context, "tag_name", "name", "body", "draft", "prerelease"),
    view(context, releaseOf(context))
  ),
  "repos.deleteRelease": (context) =>
    void context.repo.releases.splice(context.repo.releases.indexOf(releaseOf(context)), 1),
  "repos.listReleaseAssets": (context) => paged(context, releaseOf(context).assets),
  "repos.uploadReleaseAsset": (context) => {
    const { assets } = releaseOf(context);
    const name = requiredText(context, "ReleaseAsset", "name");
    if (assets.some((asset) => asset.name === name)) throw invalid("ReleaseAsset", "name", "already_exists");
    const asset = { id: context.state.sequence.nextId(), name, size: context.request.size, state: "uploaded" };
    assets.push(asset);
    return asset;
  },
};
