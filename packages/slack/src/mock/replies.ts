import type { SlackOperations } from "../client.js";

/** What the caller sent and Slack gives back. The SDK types these anew, and differently, in each reply. */
type Echoed = "blocks" | "attachments" | "event_payload" | "args" | "fields";

/** A reply's type as JSON, in which the SDK's enums are plain text. */
type AsJson<T> = T extends string
  ? string
  : T extends readonly (infer Item)[]
    ? AsJson<Item>[]
    : T extends object
      ? { [K in keyof T]: K extends Echoed ? unknown : AsJson<T[K]> | undefined }
      : T;

export type ReplyOf<Name extends keyof SlackOperations> = AsJson<Omit<SlackOperations[Name]["response"], "ok">>;

type Part<Name extends keyof SlackOperations, K extends keyof ReplyOf<Name>> = NonNullable<ReplyOf<Name>[K]>;

export type MessageFields = Part<"conversations.history", "messages">[number] &
  Pick<NonNullable<Part<"pins.list", "items">[number]["message"]>, "pinned_to">;
export type ChannelFields = Part<"conversations.info", "channel"> & Part<"conversations.list", "channels">[number];
export type UserFields = Part<"users.info", "user"> & { profile?: Part<"users.profile.get", "profile"> | undefined };
export type FileFields = Part<"files.info", "file"> & Part<"files.completeUploadExternal", "files">[number];
export type TeamFields = Part<"team.info", "team">;
export type GroupFields = Part<"usergroups.list", "usergroups">[number];
export type ViewFields = Part<"views.open", "view">;
