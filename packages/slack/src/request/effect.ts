import type { Effect } from "@org/integration-core/adapter";
import { isSdkMethod } from "./methods.js";

// Every call is a POST, so only the name tells what it does.
const READING_VERB = /\.(list|get|info|lookup|search|test|validate)([A-Z]\w*)?$|^search\./;

const OTHER_READS = new Set([
  "apps.manifest.export",
  "assistant.search.context",
  "conversations.history",
  "conversations.members",
  "conversations.replies",
  "dnd.teamInfo",
  "migration.exchange",
  "openid.connect.userInfo",
  "team.accessLogs",
  "team.billableInfo",
  "team.integrationLogs",
  "users.conversations",
  "users.identity",
]);

const REPEATABLE = new Set([
  "chat.update",
  "conversations.join",
  "conversations.mark",
  "files.getUploadURLExternal",
  "usergroups.users.update",
  "users.profile.set",
  "views.publish",
]);

/** A method that the SDK does not know is a write, whatever its name suggests. */
export function effectOf(method: string): Effect {
  if (REPEATABLE.has(method)) return "repeatable";
  return OTHER_READS.has(method) || (READING_VERB.test(method) && isSdkMethod(method)) ? "read" : "write";
}
