import type { Input } from "@org/integration-core/adapter";

const SDK_PAGE_SIZE = 200;
const USUAL_MAXIMUM = 999;

/** The methods whose pages must be smaller than that. */
const MAXIMUM: Readonly<Record<string, number>> = {
  "admin.conversations.search": 20,
  "admin.roles.listAssignments": 200,
  "admin.workflows.search": 50,
  "assistant.search.context": 20,
  "search.all": 100,
  "search.files": 100,
  "search.messages": 100,
  "slackbot.feedback.list": 200,
  "slackbot.skillSets.list": 200,
  "team.externalTeams.list": 100,
  "todos.list": 50,
};

/** `limit` and `count` for each page. A smaller page loses nothing, while Slack refuses or ignores one that is too large. */
export function pageSize(method: string, { limit, count, page }: Input): Input {
  const maximum = (Object.hasOwn(MAXIMUM, method) && MAXIMUM[method]) || USUAL_MAXIMUM;
  const bounded = (size: unknown): unknown => (Number(size) > maximum ? maximum : size);
  // On a method that has both kinds of paging, a limit would turn numbered pages into cursors.
  const isNumbered = count !== undefined || page !== undefined;
  return { limit: bounded(limit ?? (isNumbered ? undefined : SDK_PAGE_SIZE)), count: bounded(count) };
}
