import { found, Refusal } from "./failures.js";
import type { State } from "./model.js";
import { ARCHIVE_PATH, ASSET_PATH, decode, routed, type GitHubRequest } from "./read-request.js";
import { findRepo, fullName, same } from "./state.js";

function movedPath(state: State, request: GitHubRequest): string | undefined {
  const { path, input, method, url, wantsRedirect } = request;
  const [, id, afterId] = /^\/repositories\/(\d+)(.*)/.exec(path) ?? [];
  if (id) return `/repos/${fullName(found([...state.repos].find(({ data }) => data.id === Number(id))))}${afterId}`;
  const rest = /^\/repos\/[^/]+\/[^/]+(.*)/.exec(path)?.[1];
  if (rest === undefined || findRepo(state, input.owner, input.repo)) return undefined;
  const renamed = [...state.repos].find(
    ({ owner, formerNames }) => same(owner, input.owner) && formerNames.some((name) => same(name, input.repo)),
  );
  if (!renamed) return undefined;
  // msw cannot follow a redirect with a body, so the mock follows its own unless the caller wants to see it.
  if (!wantsRedirect) return `/repos/${fullName(renamed)}${rest}`;
  const location = `${state.urls.api}/repositories/${renamed.data.id}${rest}${url.search}`;
  throw new Refusal(method === "GET" ? 301 : 307, "Moved Permanently", undefined, { location });
}

/** The request under its operation's own path, if it came by an id, a former name, an older route or a download link. */
export function reroute(state: State, request: GitHubRequest): GitHubRequest {
  const moved = movedPath(state, request);
  if (moved) return reroute(state, routed(request, moved));
  if (request.operation !== "request" || request.method !== "GET") return request;

  const [, archived, extension, ref] = ARCHIVE_PATH.exec(request.path) ?? [];
  if (archived)
    return {
      ...routed(request, `/repos/${archived}/${extension === "zip" ? "zipball" : "tarball"}/${ref}`),
      isSigned: true,
    };

  const [, released, tag = "", name = ""] = ASSET_PATH.exec(request.path) ?? [];
  if (released) {
    const [owner, repo] = released.split("/");
    const release = findRepo(state, owner, repo)?.releases.find(
      ({ data }) => !data.draft && data.tag_name === decode(tag),
    );
    const { data } = found(release?.assets.find((asset) => asset.data.name === decode(name)));
    return { ...routed(request, `/repos/${released}/releases/assets/${data.id}`), format: "octet-stream" };
  }

  const [, base, prefix = ""] = /^(\/repos\/[^/]+\/[^/]+\/git)\/refs(?:\/(.*))?$/.exec(request.path) ?? [];
  if (!base) return request;
  return routed(request, `${base}/${/\/./.test(prefix) ? "ref" : "matching-refs"}/${prefix}`);
}
