import { gitCommitView } from "./commits.js";
import { Raw, requiredText, text, type Context, type Handlers } from "./context.js";
import { found, Refusal } from "./failures.js";
import { RAW_TYPE, toBase64 } from "./git-objects.js";
import {
  addCommit,
  entriesOf,
  folderOf,
  moveBranch,
  personIn,
  personOf,
  resolve,
  tipOf,
  withFiles,
} from "./git-store.js";
import type { Blob, Commit, Files } from "./model.js";
import { checkPush } from "./protection.js";
import type { Data } from "./replies.js";
import { apiUrl, fullName, inUrl, webUrl, type Scope } from "./state.js";

const MAX_INLINE_BYTES = 2 ** 20;

type FileData = Data<"repos.getReadme">;

function entryView(
  scope: Scope,
  ref: string,
  path: string,
  sha: string,
  blob: Blob | undefined,
): Omit<FileData, "type" | "encoding" | "content"> {
  const url = apiUrl(scope, `/contents/${inUrl(path)}?ref=${inUrl(ref)}`);
  const git_url = apiUrl(scope, `/git/${blob ? "blobs" : "trees"}/${sha}`);
  const html_url = webUrl(scope, `/${blob ? "blob" : "tree"}/${inUrl(`${ref}/${path}`)}`);
  return {
    name: path.split("/").at(-1) ?? "",
    path,
    sha,
    size: blob?.content.length ?? 0,
    url,
    git_url,
    html_url,
    download_url: blob ? `https://raw.githubusercontent.com/${fullName(scope.repo)}/${inUrl(`${ref}/${path}`)}` : null,
    _links: { self: url, git: git_url, html: html_url },
  };
}

const refOf = ({ repo, input }: Context): string => text(input.ref) || repo.data.default_branch;

function filesAt(context: Context): Files {
  const ref = refOf(context);
  return found(
    resolve(context.repo, ref),
    context.input.ref ? `No commit found for the ref ${ref}` : "This repository is empty.",
  ).files;
}

function fileView(context: Context, path: string, blob: Blob): FileData | Raw {
  if (context.request.format === "raw") return new Raw(blob.content, RAW_TYPE);
  const inline =
    blob.content.length > MAX_INLINE_BYTES
      ? { encoding: "none", content: "" }
      : { encoding: "base64", content: toBase64(blob.content) };
  return { ...entryView(context, refOf(context), path, blob.sha, blob), type: "file", ...inline };
}

/** Commits a change to one file, if the caller names the version that it replaces. */
function change(context: Context, content: Buffer | null): { commit: Commit; branch: string; existed: boolean } {
  const { state, repo, input, login } = context;
  const { sha } = input;
  const [path, branch] = [String(input.path), text(input.branch) ?? repo.data.default_branch];
  const message = requiredText(context, "Commit", "message");
  const tip = tipOf(repo, branch);
  if (repo.commits.size > 0) found(tip, `Branch ${branch} not found`);
  const before = content ? tip?.files.get(path) : found(tip?.files.get(path));
  if (before && !sha) throw new Refusal(422, 'Invalid request.\n\n"sha" wasn\'t supplied.');
  if (before && sha !== before.sha) throw new Refusal(409, `${path} does not match ${text(sha)}`);
  checkPush(context, branch, 409);
  const committer = personIn(input.committer, personOf(state, login));
  const files = withFiles(tip?.files ?? new Map(), { [path]: content });
  const commit = addCommit(context, {
    message,
    committer,
    author: personIn(input.author, committer),
    parents: tip ? [tip] : [],
    files,
  });
  moveBranch(context, branch, commit);
  return { commit, branch, existed: before !== undefined };
}

export const contents: Handlers = {
  "repos.getContent": (context) => {
    const files = filesAt(context);
    const path = String(context.input.path).replace(/^\/|\/$/g, "");
    const file = files.get(path);
    if (file) return fileView(context, path, file);
    const entries = entriesOf(context.repo, folderOf(files, path));
    if (path) found(entries[0]);
    return entries.map(({ name, sha, blob }) => ({
      ...entryView(context, refOf(context), path ? `${path}/${name}` : name, sha, blob),
      type: blob ? "file" : "dir",
    }));
  },
  "repos.getReadme": (context) =>
    fileView(context, ...found([...filesAt(context)].find(([path]) => /^readme(\.\w+)?$/i.test(path)))),
  "repos.createOrUpdateFileContents": (context) => {
    const { content: encoded, path } = context.input;
    if (typeof encoded !== "string" || !/^[A-Za-z\d+/=\n]*$/.test(encoded))
      throw new Refusal(422, "content is not valid Base64");
    const { commit, branch, existed } = change(context, Buffer.from(encoded, "base64"));
    const blob = found(commit.files.get(String(path)));
    const { url, git_url, html_url, download_url, name, size } = entryView(
      context,
      branch,
      String(path),
      blob.sha,
      blob,
    );
    // This reply's type has no nulls.
    const links = { url, git_url: git_url ?? "", html_url: html_url ?? "", download_url: download_url ?? "" };
    context.status = existed ? 200 : 201;
    return {
      content: {
        name,
        path: String(path),
        sha: blob.sha,
        size,
        type: "file",
        ...links,
        _links: { self: url, git: links.git_url, html: links.html_url },
      },
      commit: gitCommitView(context, commit),
    };
  },
  "repos.deleteFile": (context) => ({ content: null, commit: gitCommitView(context, change(context, null).commit) }),
};
