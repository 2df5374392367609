import type { SlackOperations } from "../client.js";

/** Arguments that would change Slack's answer, and that the mock does not model. */
export const REFUSED: { readonly [Name in keyof SlackOperations]?: readonly string[] } = {
  "oauth.v2.access": ["refresh_token", "code_verifier"],
  "reactions.get": ["file", "file_comment"],
  "reactions.remove": ["file", "file_comment"],
  "search.messages": ["highlight", "cursor"],
  "team.info": ["domain", "include_slackbot_availability"],
  "users.profile.get": ["include_labels"],
};
