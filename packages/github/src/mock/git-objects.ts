import { peek, peekList, peekText } from "@org/integration-core/adapter";
import { NotModelled } from "@org/integration-core/testing";
import { gitCommitView, notEmpty, UNSIGNED } from "./commits.js";
import { choice, Raw, requiredText, text, texts, type Context, type Handlers } from "./context.js";
import { found, invalid, Refusal } from "./failures.js";
import { addCommit, addTree, entriesOf, folderOf, personIn, personOf, resolve, toBlob } from "./git-store.js";
import type { Blob, Files, Repo, Tag } from "./model.js";
import type { Data } from "./replies.js";
import { apiUrl, nodeId, sha1, type Scope } from "./state.js";

export const RAW_TYPE = "application/vnd.github.raw; charset=utf-8";
const BLOB_MODES = ["100644", "100755", "120000"];

/** GitHub breaks its base64 into lines, which trips code that compares it as text. */
export const toBase64 = (content: Buffer): string => content.toString("base64").replace(/.{1,60}/g, "$&\n");

function usable<T>(value: T | undefined, message: string): T {
  if (value === undefined) throw new Refusal(422, message);
  return value;
}

/** A tree's hash, or anything that names a commit, with a folder after a colon. */
function treeAt(repo: Repo, name: string): Files | undefined {
  const [start = "", folder = ""] = name.split(":");
  const files = repo.trees.get(start) ?? resolve(repo, start)?.files;
  const within = files && folderOf(files, folder);
  return folder && within?.size === 0 ? undefined : within;
}

function rowsOf(scope: Scope, files: Files, isRecursive: boolean, prefix = ""): Data<"git.getTree">["tree"] {
  return entriesOf(scope.repo, files).flatMap(({ name, sha, blob, files: within = new Map() }) => {
    const path = prefix + name;
    if (blob)
      return [
        {
          path,
          mode: blob.mode,
          type: "blob",
          sha,
          size: blob.content.length,
          url: apiUrl(scope, `/git/blobs/${sha}`),
        },
      ];
    const row = { path, mode: "040000", type: "tree", sha, url: apiUrl(scope, `/git/trees/${sha}`) };
    return isRecursive ? [row, ...rowsOf(scope, within, true, `${path}/`)] : [row];
  });
}

function treeView(scope: Scope, files: Files, isRecursive = false): Data<"git.getTree"> {
  const sha = addTree(scope.repo, files);
  return { sha, url: apiUrl(scope, `/git/trees/${sha}`), truncated: false, tree: rowsOf(scope, files, isRecursive) };
}

function applyEntry(repo: Repo, files: Map<string, Blob>, entry: unknown): void {
  const [path = "", mode = "", sha = "", content] = ["path", "mode", "sha", "content"].map((field) =>
    peekText(entry, field),
  );
  if (mode === "160000") throw new NotModelled("a submodule");
  if (!path || path.startsWith("/")) throw new Refusal(422, "tree.path cannot be blank or start with a slash");
  const replaced = [...files.keys()].filter((each) => each === path || each.startsWith(`${path}/`));
  for (const each of replaced) files.delete(each);
  if (peek(entry, "sha") === null) {
    usable(replaced[0], "GitRPC::BadObjectState");
    return;
  }
  if (mode === "040000") {
    for (const [name, blob] of usable(repo.trees.get(sha), `tree.sha ${sha} is not a valid tree`))
      files.set(`${path}/${name}`, blob);
    return;
  }
  if (!BLOB_MODES.includes(mode)) throw new Refusal(422, "Must supply a valid tree.mode");
  if (Boolean(sha) === (typeof peek(entry, "content") === "string"))
    throw new Refusal(422, "Must supply either tree.sha or tree.content.");
  files.set(
    path,
    toBlob(sha ? usable(repo.blobs.get(sha), `tree.sha ${sha} is not a valid blob`) : Buffer.from(content ?? ""), mode),
  );
}

function tagView(scope: Scope, { commit, ...tag }: Tag): Data<"git.getTag"> {
  const object = { sha: commit.sha, type: "commit", url: apiUrl(scope, `/git/commits/${commit.sha}`) };
  return {
    ...tag,
    node_id: nodeId("TA", tag.sha),
    url: apiUrl(scope, `/git/tags/${tag.sha}`),
    object,
    verification: UNSIGNED,
  };
}

const caller = ({ state, login }: Context): ReturnType<typeof personOf> => personOf(state, login);

export const gitObjects: Handlers = {
  "git.createBlob": (context) => {
    const given = text(context.input.content);
    if (given === undefined) throw invalid("Blob", "content", "missing_field");
    const { sha, content } = toBlob(Buffer.from(given, choice(context, "encoding", ["utf-8", "utf8", "base64"])));
    notEmpty(context).blobs.set(sha, content);
    return { sha, url: apiUrl(context, `/git/blobs/${sha}`) };
  },
  "git.getBlob": (context) => {
    const sha = String(context.input.file_sha);
    const content = found(context.repo.blobs.get(sha));
    if (context.request.format === "raw") return new Raw(content, RAW_TYPE);
    const url = apiUrl(context, `/git/blobs/${sha}`);
    return {
      sha,
      node_id: nodeId("B", sha),
      size: content.length,
      url,
      content: toBase64(content),
      encoding: "base64",
    };
  },
  "git.createTree": (context) => {
    const repo = notEmpty(context);
    const [base, entries] = [text(context.input.base_tree), peekList(context.input.tree)];
    const files = new Map(base === undefined ? [] : usable(treeAt(repo, base), "base_tree is not a valid tree oid"));
    usable(entries[0], "Invalid tree info");
    for (const entry of entries) applyEntry(repo, files, entry);
    return treeView(context, files);
  },
  "git.getTree": (context) => {
    const { tree_sha, recursive } = context.input;
    // Any value makes it recursive, even "false".
    return treeView(context, found(treeAt(notEmpty(context), String(tree_sha))), recursive !== undefined);
  },
  "git.createCommit": (context) => {
    const { repo, input } = context;
    const author = personIn(input.author, caller(context));
    const commit = addCommit(context, {
      message: requiredText(context, "Commit", "message"),
      files: usable(repo.trees.get(requiredText(context, "Commit", "tree")), "Tree SHA does not exist"),
      parents: texts(input.parents).map((sha) =>
        usable(repo.commits.get(sha), "Parent SHA does not exist or is not a commit object"),
      ),
      author,
      committer: personIn(input.committer, author),
    });
    return gitCommitView(context, commit);
  },
  "git.getCommit": (context) =>
    gitCommitView(context, found(context.repo.commits.get(String(context.input.commit_sha)))),
  "git.createTag": (context) => {
    const { state, repo, input } = context;
    const [name = "", message = "", object = "", type] = ["tag", "message", "object", "type"].map((field) =>
      requiredText(context, "Tag", field),
    );
    if (type !== "commit") throw new NotModelled("a tag of anything but a commit");
    const tag = {
      sha: sha1(`${state.sequence.nextId()} ${name}`),
      tag: name,
      message,
      tagger: personIn(input.tagger, caller(context)),
      commit: usable(repo.commits.get(object), "Could not verify object"),
    };
    repo.tags.set(tag.sha, tag);
    return tagView(context, tag);
  },
  "git.getTag": (context) => tagView(context, found(context.repo.tags.get(String(context.input.tag_sha)))),
};
