import type { Input, WriteTarget } from "@org/integration-core/adapter";

/** For the methods that set state: the thing, and the arguments that say which one. */
const TARGETS: Readonly<Record<string, readonly [thing: string, ...names: string[]]>> = {
  "chat.delete": ["message", "channel", "ts"],
  "chat.update": ["message", "channel", "ts"],
  "conversations.archive": ["archived", "channel"],
  "conversations.join": ["membership", "channel", "token"],
  "conversations.leave": ["membership", "channel", "token"],
  "conversations.mark": ["read mark", "channel", "token"],
  "conversations.rename": ["name", "channel"],
  "conversations.setPurpose": ["purpose", "channel"],
  "conversations.setTopic": ["topic", "channel"],
  "conversations.unarchive": ["archived", "channel"],
  "assistant.threads.setStatus": ["thread status", "channel_id", "thread_ts"],
  "assistant.threads.setTitle": ["thread title", "channel_id", "thread_ts"],
  "reactions.add": ["reaction", "channel", "timestamp", "name", "token"],
  "reactions.remove": ["reaction", "channel", "timestamp", "name", "token"],
  "usergroups.users.update": ["members", "usergroup"],
  "users.profile.set": ["profile", "user", "name", "token"],
  "users.setPresence": ["presence", "token"],
  "views.publish": ["home", "user_id", "token"],
  "views.update": ["view", "view_id", "external_id", "token"],
};

export function targetOf(method: string, args: Input): WriteTarget | undefined {
  if (!Object.hasOwn(TARGETS, method)) return undefined;
  const [thing, ...names] = TARGETS[method] ?? [];
  return {
    writes: [JSON.stringify([thing, ...names.map((name) => (typeof args[name] === "string" ? args[name] : ""))])],
  };
}
