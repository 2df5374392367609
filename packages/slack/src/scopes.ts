import type { Input } from "@org/integration-core/adapter";

const POSTING = new Set(["chat.postMessage", "chat.meMessage", "chat.postEphemeral", "chat.scheduleMessage"]);

/** Slack limits each method, and posting in each channel. */
export function scopesOf(method: string, { channel }: Input): readonly string[] {
  return [POSTING.has(method) && typeof channel === "string" ? `${method}:${channel}` : method];
}
