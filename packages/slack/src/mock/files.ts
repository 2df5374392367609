import { peekList, peekText } from "@org/integration-core/adapter";
import { checkBlocks, threadOf } from "./compose.js";
import { active, channelOf, joined, listOf, required, text, type Context, type Handlers } from "./context.js";
import { found, Refusal } from "./failures.js";
import type { FileFields } from "./replies.js";
import { addMessage, authorOf, newId, newSeconds, teamUrl, type Channel, type File, type State } from "./state.js";

const TYPES: Readonly<Record<string, readonly [filetype: string, mimetype: string]>> = {
  txt: ["text", "text/plain"],
  md: ["markdown", "text/plain"],
  json: ["json", "text/plain"],
  csv: ["csv", "text/csv"],
  pdf: ["pdf", "application/pdf"],
  zip: ["zip", "application/zip"],
  png: ["png", "image/png"],
  jpg: ["jpg", "image/jpeg"],
  jpeg: ["jpg", "image/jpeg"],
  gif: ["gif", "image/gif"],
};

export function newFile(state: State, id: string, name: string, user: string): FileFields {
  const extension = name.split(".").at(-1)?.toLowerCase() ?? "";
  const [filetype, mimetype] = (Object.hasOwn(TYPES, extension) && TYPES[extension]) || [
    "binary",
    "application/octet-stream",
  ];
  const [created, inUrl] = [newSeconds(state), encodeURIComponent(name)];
  return {
    id,
    name,
    title: name,
    created,
    timestamp: created,
    filetype,
    mimetype,
    user,
    user_team: state.team.id,
    mode: "hosted",
    is_external: false,
    is_public: false,
    channels: [],
    groups: [],
    ims: [],
    url_private: `${state.urls.download}${id}/${inUrl}`,
    url_private_download: `${state.urls.download}${id}/download/${inUrl}`,
    permalink: `${teamUrl(state)}files/${user}/${id}/${inUrl}`,
  };
}

export function fileOf(state: State, id: unknown): File {
  const file = state.files.get(String(id));
  return found(file?.completed ? file : undefined, "file_not_found");
}

/** The step that posts the bytes, which is plain HTTP and needs no token. */
export function receiveBytes({ state, input }: Context): Response {
  const file = state.files.get(String(input.file_id));
  if (!file || file.completed || !(input.data instanceof Uint8Array)) return new Response("Not Found", { status: 404 });
  file.data = input.data;
  file.fields.size = input.data.length;
  return new Response(`OK - ${input.data.length}`);
}

export function sendBytes({ state, input }: Context): Response {
  const file = state.files.get(String(input.file_id));
  if (!file?.completed) return new Response("Not Found", { status: 404 });
  return new Response(Buffer.from(file.data ?? []), { headers: { "content-type": file.fields.mimetype ?? "" } });
}

function listingOf({ fields }: Channel): "ims" | "groups" | "channels" {
  if (fields.is_im) return "ims";
  return fields.is_private ? "groups" : "channels";
}

function share(context: Context, channel: Channel, shared: readonly FileFields[]): void {
  const { state, input, actor } = context;
  const comment = text(input.initial_comment);
  const listing = listingOf(channel);
  for (const file of shared) {
    file[listing] = [...(file[listing] ?? []), channel.id];
    file.is_public ||= listing === "channels";
  }
  // Slack ignores the blocks if there is a comment.
  const { blocks } = input;
  const words = comment ? { text: comment } : { blocks };
  const { ts, thread_ts } = addMessage(state, channel, {
    ...authorOf(state, actor),
    ...words,
    ...threadOf(context, channel),
    files: [...shared],
  });
  const side = listing === "channels" ? "public" : "private";
  for (const file of shared)
    file.shares = {
      ...file.shares,
      [side]: { ...file.shares?.[side], [channel.id]: [{ ts, thread_ts, team_id: state.team.id }] },
    };
}

export const files: Handlers = {
  "files.getUploadURLExternal": [
    "files:write",
    (context) => {
      const { state, input, actor } = context;
      const name = String(required(context, "filename"));
      if (!(Number(required(context, "length")) > 0)) throw new Refusal("invalid_arguments");
      const id = newId(state, "F");
      const [altText, alt_txt, filetype] = [text(input.alt_text), text(input.alt_txt), text(input.snippet_type)];
      const snippet = filetype ? { filetype, mimetype: "text/plain", mode: "snippet" } : {};
      state.files.set(id, {
        fields: { ...newFile(state, id, name, actor), ...snippet, alt_txt: alt_txt ?? altText },
        completed: false,
      });
      return { upload_url: state.urls.upload + id, file_id: id };
    },
  ],
  "files.completeUploadExternal": [
    "files:write",
    (context) => {
      const { state, input } = context;
      const targets = [...new Set([...listOf(input.channel_id), ...listOf(input.channels)])];
      const channels = targets.map((id) => joined(context, active(channelOf(context, id))));
      checkBlocks(input.blocks);
      const staged = peekList(required(context, "files")).map((given) => {
        const file = state.files.get(peekText(given, "id") ?? "");
        // Slack takes this step once.
        return {
          file: found(file?.data && !file.completed ? file : undefined, "file_not_found"),
          title: peekText(given, "title"),
        };
      });
      for (const { file, title } of staged) {
        file.completed = true;
        file.fields.title = title ?? file.fields.title;
      }
      const done = staged.map(({ file }) => file.fields);
      for (const channel of channels) share(context, channel, done);
      return { files: done };
    },
  ],
  "files.info": ["files:read", ({ state, input }) => ({ file: fileOf(state, input.file).fields, comments: [] })],
  "files.delete": [
    "files:write",
    ({ state, input, actor }) => {
      if (fileOf(state, input.file).fields.user !== actor) throw new Refusal("cant_delete_file");
      state.files.delete(String(input.file));
      return {};
    },
  ],
};
