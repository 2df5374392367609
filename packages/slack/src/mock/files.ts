import { peekList, peekText } from "@org/integration-core/adapter";
import { active, channelOf, joined, required, text, type Context, type Handlers } from "./context.js";
import { found, Refusal } from "./failures.js";
import { threadOf } from "./messages.js";
import { addMessage, BOT_USER, newId, type File } from "./state.js";

const view = ({ id, name, title, data }: File): object => ({
  id,
  name,
  title,
  size: data?.length,
  user: BOT_USER,
  permalink: `https://mock.slack.com/files/${id}`,
});

/** The step that posts the bytes, which is plain HTTP and needs no token. */
export function receiveBytes({ state, input }: Context): Response {
  const file = state.files.get(String(input.file_id));
  if (!file || file.completed || !(input.data instanceof Uint8Array)) return new Response("Not Found", { status: 404 });
  file.data = input.data;
  return new Response(`OK - ${input.data.length}`);
}

export const files: Handlers = {
  "files.getUploadURLExternal": [
    "files:write",
    (context) => {
      const { state } = context;
      const name = String(required(context, "filename"));
      if (!(Number(required(context, "length")) > 0)) throw new Refusal("invalid_arguments");
      const id = newId(state, "F");
      state.files.set(id, { id, name, title: name, completed: false });
      return { upload_url: state.uploadUrl + id, file_id: id };
    },
  ],
  "files.completeUploadExternal": [
    "files:write",
    (context) => {
      const { state, input } = context;
      const channel = input.channel_id === undefined ? undefined : joined(active(channelOf(context, input.channel_id)));
      const staged = peekList(required(context, "files")).map((given) => {
        const file = state.files.get(peekText(given, "id") ?? "");
        // Slack takes this step once.
        return [
          found(file?.data && !file.completed ? file : undefined, "file_not_found"),
          peekText(given, "title"),
        ] as const;
      });
      const done = staged.map(([file, title = file.title]) => view(Object.assign(file, { title, completed: true })));
      if (channel)
        addMessage(state, channel, {
          text: text(input.initial_comment) ?? "",
          files: done,
          ...threadOf(channel, input.thread_ts),
        });
      return { files: done };
    },
  ],
  "files.info": [
    "files:read",
    ({ state, input }) => {
      const file = state.files.get(String(input.file));
      return { file: view(found(file?.completed ? file : undefined, "file_not_found")) };
    },
  ],
};
