import {
  invalidInput,
  peek,
  peekText,
  type Input,
  type OncePlan,
  type Plan,
  type Read,
} from "@org/integration-core/adapter";
import type { GitHubConnection } from "../request/connect.js";
import { methodEndpoint, type SdkResponse } from "../request/endpoint.js";
import { plan } from "../request/plan.js";
import { identityOf } from "./identity.js";
import { recentPages, type Get } from "./recent-pages.js";

const MAX_BODY_LENGTH = 65_536;
const MARK_START = "<!-- once:";

interface Rule {
  /** The parameter that names the issue or pull request, if the write goes to one. */
  readonly within?: string;
  /** A listing, since search lags. `order` is given if it can put the newest first. */
  readonly list: string;
  readonly order?: Input;
  readonly get: string;
  /** The reply's field that names what was made, and the parameter that takes it. */
  readonly id: readonly [field: string, parameter: string];
  readonly status: number;
  readonly needs: string;
}

const NEWEST_FIRST = { sort: "created", direction: "desc" };

const RULES: Readonly<Record<string, Rule>> = {
  "issues.create": {
    list: "issues.listForRepo",
    order: { ...NEWEST_FIRST, state: "all" },
    get: "issues.get",
    id: ["number", "issue_number"],
    status: 201,
    needs: "issues",
  },
  "issues.createComment": {
    within: "issue_number",
    list: "issues.listComments",
    get: "issues.getComment",
    id: ["id", "comment_id"],
    status: 201,
    needs: "the issue's comments",
  },
  "pulls.createReview": {
    within: "pull_number",
    list: "pulls.listReviews",
    get: "pulls.getReview",
    id: ["id", "review_id"],
    status: 200,
    needs: "pull requests",
  },
  "pulls.createReviewComment": {
    within: "pull_number",
    list: "pulls.listReviewComments",
    order: NEWEST_FIRST,
    get: "pulls.getReviewComment",
    id: ["id", "comment_id"],
    status: 201,
    needs: "pull requests",
  },
};

/** Only a body's last mark is its own. An earlier one is in something that it quotes. */
function hasMark(item: unknown, mark: string): boolean {
  const body = peekText(item, "body") ?? "";
  return body.startsWith(`${MARK_START}${mark} -->`, Math.max(0, body.lastIndexOf(MARK_START)));
}

function withMark({ body, data }: Input, mark: string): string {
  if (data !== undefined) throw invalidInput("data", "cannot carry the mark of once. Pass the fields as parameters.");
  if (typeof (body ?? "") !== "string") throw invalidInput("body", "must be text, to carry the mark of once.");
  const comment = `${MARK_START}${mark} -->`;
  const marked = typeof body === "string" && body !== "" ? `${body}\n\n${comment}` : comment;
  // GitHub counts characters, and one takes at most two units.
  const isTooLong =
    marked.length > 2 * MAX_BODY_LENGTH ||
    (marked.length > MAX_BODY_LENGTH && Array.from(marked).length > MAX_BODY_LENGTH);
  if (isTooLong)
    throw invalidInput(
      "body",
      `must leave ${comment.length + 2} of GitHub's ${MAX_BODY_LENGTH} characters for the mark of once.`,
    );
  return marked;
}

function oncePlan(operation: string, rule: Rule, input: Input, connection: GitHubConnection): OncePlan<SdkResponse> {
  const { owner, repo, baseUrl, headers, request } = input;
  if (input.url !== undefined) throw invalidInput("url", "cannot be used with once. Pass the route's parameters.");
  if (peek(request, "parseSuccessResponseBody") === false || connection.request?.parseSuccessResponseBody === false)
    throw invalidInput("request", "must let replies be parsed, to be used with once.");
  const isComment = operation.endsWith("Comment");
  if (isComment && typeof input.body !== "string") throw invalidInput("body", "is required.");
  const place = { owner, repo, ...(rule.within && { [rule.within]: input[rule.within] }) };
  const planOf = (name: string, params: Input): Plan<SdkResponse> =>
    plan(methodEndpoint(name, params, connection), params, connection);
  const authorization = Object.entries(headers ?? {}).filter(([name]) => /^authorization$/i.test(name));
  // The caller's media type is left out, since some drop the body's source.
  const access = { baseUrl, request, headers: { ...Object.fromEntries(authorization), "cache-control": "no-cache" } };
  const getter =
    (read: Read): Get =>
    (name, params) =>
      read(planOf(name, { ...access, ...params }));

  return {
    target: JSON.stringify([baseUrl ?? connection.baseUrl, ...Object.values(place).map(String)]).toLowerCase(),
    needs: `to read ${rule.needs}, and to learn its own login`,
    marked: (mark) => planOf(operation, { ...input, body: withMark(input, mark) }),
    idOf: ({ data }) => String(peek(data, rule.id[0])),
    async load(id, read) {
      const within = operation === "pulls.createReview" ? place : { owner, repo };
      const { mediaType } = input;
      return {
        ...(await getter(read)(rule.get, { ...within, [rule.id[1]]: Number(id), ...(mediaType ? { mediaType } : {}) })),
        status: rule.status,
      };
    },
    async find(mark, agoMs, read) {
      const pages = recentPages(
        (params) => getter(read)(rule.list, { ...place, ...rule.order, ...params }),
        agoMs,
        rule.order !== undefined,
      );
      for await (const { response, items } of pages)
        for (const data of items.filter((item) => hasMark(item, mark) && !peek(item, "pull_request"))) {
          const own = await identityOf(connection, access, read);
          if (peekText(data, "user", "login")?.toLowerCase() === own.toLowerCase())
            return { ...response, status: rule.status, data };
        }
      return undefined;
    },
  };
}

/** How to mark this method's write and find it again, if it is one that can be. */
export function onceFor(
  operation: string,
  input: Input,
  connection: GitHubConnection,
): OncePlan<SdkResponse> | undefined {
  const rule = RULES[operation];
  return rule && oncePlan(operation, rule, input, connection);
}
