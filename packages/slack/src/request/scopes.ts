import type { Input } from "@org/integration-core/adapter";

/** The one method that is limited for each channel. Its messages must also arrive in order. */
export const isPosting = (method: string): boolean => method === "chat.postMessage";

/** Slack limits each method in each workspace, and an organization's token names its workspace in `team_id`. */
export function scopesOf(method: string, { channel, team_id }: Input): readonly string[] {
  if (isPosting(method) && typeof channel === "string") return [`${method}:${channel}`];
  return [typeof team_id === "string" && team_id !== "" ? `${method}@${team_id}` : method];
}
