import type { Input } from "@org/integration-core/adapter";

const POSTING = new Set(["chat.postMessage", "chat.meMessage", "chat.postEphemeral", "chat.scheduleMessage"]);

/** Whether the order of such calls shows in the channel. */
export const isPosting = (method: string): boolean => POSTING.has(method);

/** Slack limits each method, and posting in each channel. */
export function scopesOf(method: string, { channel }: Input): readonly string[] {
  return [isPosting(method) && typeof channel === "string" ? `${method}:${channel}` : method];
}
