import { createHash } from "node:crypto";
import { withFields } from "@org/integration-core/testing";
import { byId, Raw, requiredText, text, update, without, type Context, type Handlers } from "./context.js";
import { found, invalid } from "./failures.js";
import { paged } from "./listing.js";
import type { Asset, Release, State } from "./model.js";
import type { AssetData } from "./replies.js";
import { apiUrl, fullName, nodeId, now, stamp, type Scope } from "./state.js";
import { userView } from "./users.js";

export const releaseOf = ({ repo, input }: Context): Release => found(byId(repo.releases, input.release_id));

function assetOf({ repo, input: { asset_id } }: Context): [Release, Asset] {
  const release = found(repo.releases.find((each) => byId(each.assets, asset_id)));
  return [release, found(byId(release.assets, asset_id))];
}

export function addAsset(state: State, release: Release, author: string, name: string, content: Buffer): Asset {
  const asset = {
    author,
    content,
    data: { ...stamp(state), name, label: "", content_type: "application/octet-stream", download_count: 0 },
  };
  release.assets.push(asset);
  return asset;
}

export function assetView(scope: Scope, release: Release, { data, author, content }: Asset): AssetData {
  const { state, repo } = scope;
  const whole: AssetData = {
    ...data,
    node_id: nodeId("RA", data.id),
    url: apiUrl(scope, `/releases/assets/${data.id}`),
    browser_download_url: `${state.urls.assets}/${fullName(repo)}/releases/download/${encodeURIComponent(release.data.tag_name)}/${encodeURIComponent(data.name)}`,
    state: "uploaded",
    size: content.length,
    digest: `sha256:${createHash("sha256").update(content).digest("hex")}`,
    uploader: userView(state, author),
  };
  return withFields(whole, data);
}

/** GitHub puts dots for special characters, and takes them off the ends. */
function freeName(context: Context, release: Release, own?: Asset): string {
  const name = requiredText(context, "ReleaseAsset", "name")
    .replace(/[^\w+@-]+/g, ".")
    .replace(/^\.|\.$/g, "");
  if (release.assets.some((asset) => asset !== own && asset.data.name === name))
    throw invalid("ReleaseAsset", "name", "already_exists");
  return name;
}

export const assets: Handlers = {
  "repos.listReleaseAssets": (context) => {
    const release = releaseOf(context);
    return paged(context, release.assets).map((asset) => assetView(context, release, asset));
  },
  "repos.uploadReleaseAsset": (context) => {
    const { state, request, input, login } = context;
    const release = releaseOf(context);
    const asset = addAsset(state, release, login, freeName(context, release), request.body);
    asset.data.label = text(input.label) ?? "";
    asset.data.content_type = request.headers.get("content-type") ?? asset.data.content_type;
    return assetView(context, release, asset);
  },
  "repos.getReleaseAsset": (context) => {
    const [release, asset] = assetOf(context);
    if (context.request.format !== "octet-stream") return assetView(context, release, asset);
    asset.data.download_count++;
    return new Raw(asset.content, "application/octet-stream");
  },
  "repos.updateReleaseAsset": (context) => {
    const [release, asset] = assetOf(context);
    if (context.input.name !== undefined) asset.data.name = freeName(context, release, asset);
    update(asset.data, context, "label");
    asset.data.updated_at = now(context.state);
    return assetView(context, release, asset);
  },
  "repos.deleteReleaseAsset": (context) => {
    const [release, asset] = assetOf(context);
    release.assets = without(release.assets, asset);
  },
};
