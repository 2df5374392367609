import { requiredText, text, type Context, type Handlers } from "./context.js";
import { found, Refusal } from "./failures.js";
import type { Commit, Repo } from "./model.js";
import { addCommit, blobSha, resolve, sha1 } from "./state.js";
import { gitCommitView, webUrl } from "./views.js";

function entryView(repo: Repo, path: string, content: Buffer | undefined): object {
  const kind = content
    ? { type: "file", size: content.length, sha: blobSha(content) }
    : { type: "dir", size: 0, sha: sha1(path) };
  return {
    ...kind,
    name: path.split("/").at(-1),
    path,
    html_url: webUrl(repo, `/blob/${repo.default_branch}/${path}`),
  };
}

function filesAt({ repo, input }: Context): Commit["files"] {
  const ref = text(input.ref);
  return found(resolve(repo, ref ?? "HEAD"), ref ? `No commit found for the ref ${ref}` : "This repository is empty.")
    .files;
}

function fileView({ repo, request }: Context, path: string, content: Buffer): unknown {
  if (/\.raw\b/.test(request.headers.get("accept") ?? "")) return content;
  // GitHub breaks its base64 into lines, which trips code that compares it as text.
  return {
    ...entryView(repo, path, content),
    encoding: "base64",
    content: content.toString("base64").replace(/.{1,60}/g, "$&\n"),
  };
}

/** Commits a change to one file, if the caller names the version that it replaces. */
function change(context: Context, content: Buffer | undefined): { commit: object; existed: boolean } {
  const { state, repo, input, login } = context;
  const [path, branch, message] = [
    String(input.path),
    text(input.branch) ?? repo.default_branch,
    requiredText(context, "Commit", "message"),
  ];
  const tip = repo.refs.get(`refs/heads/${branch}`);
  if (repo.commits.size > 0) found(tip, `Branch ${branch} not found`);
  const files = new Map(tip?.files);
  const before = content ? files.get(path) : found(files.get(path));
  if (before && !input.sha) throw new Refusal(422, 'Invalid request.\n\n"sha" wasn\'t supplied.');
  if (before && input.sha !== blobSha(before)) throw new Refusal(409, `${path} does not match ${String(input.sha)}`);
  if (content) files.set(path, content);
  else files.delete(path);
  return {
    commit: gitCommitView(repo, addCommit(state, repo, branch, { message, author: login, files })),
    existed: before !== undefined,
  };
}

export const contents: Handlers = {
  "repos.getContent": (context) => {
    const files = filesAt(context);
    const path = String(context.input.path).replace(/^\/|\/$/g, "");
    const content = files.get(path);
    if (content) return fileView(context, path, content);
    const prefix = path && `${path}/`;
    const children = [...files.keys()]
      .filter((each) => each.startsWith(prefix))
      .map((each) => prefix + each.slice(prefix.length).split("/")[0]);
    if (path) found(children[0]);
    return [...new Set(children)].toSorted().map((child) => entryView(context.repo, child, files.get(child)));
  },
  "repos.getReadme": (context) =>
    fileView(context, ...found([...filesAt(context)].find(([path]) => /^readme(\.\w+)?$/i.test(path)))),
  "repos.createOrUpdateFileContents": (context) => {
    const encoded = context.input.content;
    if (typeof encoded !== "string" || !/^[A-Za-z\d+/=\n]*$/.test(encoded))
      throw new Refusal(422, "content is not valid Base64");
    const content = Buffer.from(encoded, "base64");
    const { commit, existed } = change(context, content);
    context.status = existed ? 200 : 201;
    return { content: entryView(context.repo, String(context.input.path), content), commit };
  },
  "repos.deleteFile": (context) => ({ content: null, commit: change(context, undefined).commit }),
};
