import {
  classifyStatus,
  codeTable,
  parseJson,
  peek,
  peekList,
  peekText,
  peekWords,
  type Failure,
  type Reply,
  type Verdict,
} from "@org/integration-core/adapter";
import { rateLimit } from "./rate-limit.js";

const KIND_OF_STATUS: Readonly<Record<number, Failure["kind"]>> = {
  406: "InvalidRequest",
  451: "NotFound",
};

/** Where the body's words or codes say more than the status. The first match wins. */
const MISLEADING: readonly (readonly [status: number, words: RegExp, verdict: Verdict])[] = [
  [403, /\barchived\b|\bis locked\b/i, { kind: "Conflict" }],
  [403, /too[ _]large/i, { kind: "InvalidRequest" }],
  [405, /base branch was modified|merge already in progress/i, { kind: "Conflict", transient: true }],
  [405, /^(?!method not allowed)./i, { kind: "Conflict" }],
  [
    422,
    /already[ _](exists|in use|been taken)|not a fast.forward|merge conflict|head sha didn.t match/i,
    { kind: "Conflict" },
  ],
  [422, /does not exist|no commit found|^missing$/im, { kind: "NotFound" }],
];

const verdictOfGraphqlType = codeTable([
  [{ kind: "NotFound" }, "NOT_FOUND"],
  [{ kind: "Forbidden" }, "FORBIDDEN INSUFFICIENT_SCOPES"],
  [{ kind: "Unauthenticated" }, "UNAUTHENTICATED"],
  [{ kind: "Conflict" }, "STALE_DATA CONFLICT"],
  [{ kind: "Unavailable" }, /^(SERVICE_UNAVAILABLE|INTERNAL(_\w+)?|TIME_?OUT)$/],
  [{ kind: "InvalidRequest" }, /^(UNPROCESSABLE|VALIDATION|BAD_REQUEST)$|^INVALID_|PAGINATION|LIMIT/],
]);

const GRAPHQL_OUTAGE = /something went wrong|timeout|timed ?out|couldn.t respond/i;

interface Item {
  readonly message: string | undefined;
  readonly code: string | undefined;
  readonly type: string | undefined;
  readonly field: string | undefined;
  readonly resource: string | undefined;
  readonly path: unknown;
  readonly locations: unknown;
}

/** An entry of `errors`. Its `value`, which echoes the request, is left behind. */
function readItem(item: unknown): Item {
  return {
    message: peekWords(item) ?? peekWords(item, "message"),
    code: peekWords(item, "code") ?? peekWords(item, "extensions", "code"),
    type: peekWords(item, "type"),
    field: peekWords(item, "field"),
    resource: peekText(item, "resource"),
    path: peek(item, "path"),
    locations: peek(item, "locations"),
  };
}

function graphqlKind({ type, message = "", code, locations }: Item, ran: boolean): Failure["kind"] {
  if (type) return verdictOfGraphqlType(type)?.kind ?? "HttpException";
  if (GRAPHQL_OUTAGE.test(message)) return "Unavailable";
  // A document that fails to parse or validate comes back without `data`.
  return !ran || code || locations ? "InvalidRequest" : "HttpException";
}

function graphqlVerdict(first: Item, data: unknown, words: string): Verdict {
  return (first.type === "UNPROCESSABLE" && misleading(422, words)) || { kind: graphqlKind(first, data !== undefined) };
}

const misleading = (status: number, words: string): Verdict | undefined =>
  MISLEADING.find(([on, pattern]) => on === status && pattern.test(words))?.[2];

/** Sets of permissions, of which any one would do. */
function permissionSets(reply: Reply, text: string): string[][] {
  const named =
    /one of the following scopes: \[([^[\]]*)\]/.exec(text)?.[1] ??
    (reply.headers.get("x-accepted-github-permissions") || reply.headers.get("x-accepted-oauth-scopes"));
  return (named ?? "").split(";").flatMap((set) => {
    const names = set.match(/[^\s,'"]+/g);
    return names ? [names] : [];
  });
}

/** Reads a reply that is not a success. `scopes` are the call's rate-limit scopes. */
export function classify(reply: Reply, scopes: readonly string[] = []): Failure {
  const { status } = reply;
  const body = parseJson(reply.body);
  const errors = peek(body, "errors");
  const items = (typeof errors === "string" ? [errors] : peekList(errors)).slice(0, 100).map(readItem);
  const isGraphql = status === 200 && items.length > 0;
  const base = classifyStatus(reply);
  if (status < 400 && !isGraphql) return base;

  const said = peekWords(body, "message");
  const problems = items.map(({ field, message, code }) => ({
    ...(field && { field }),
    message: message ?? code ?? "is not valid",
  }));
  const text = [said, ...problems.map(({ field, message }) => (field ? `${field}: ${message}` : message))]
    .filter(Boolean)
    .join("; ");
  const codes = items.flatMap(({ type, code }) => type ?? code ?? []);
  const words = [text, ...codes].join("\n");
  const data = peek(body, "data");
  const verdict =
    rateLimit(reply, text, codes, scopes) ??
    (isGraphql && items[0]
      ? graphqlVerdict(items[0], data, words)
      : (misleading(status, words) ?? { kind: KIND_OF_STATUS[status] ?? base.kind }));

  const sets = permissionSets(reply, text);
  const partlyRan =
    isGraphql &&
    (Object.values(data ?? {}).some((value) => value !== null) ||
      items.some((item) => graphqlKind(item, true) === "Unavailable"));
  // GraphQL's 200 says nothing of it.
  const outcomeByStatus = isGraphql ? undefined : base.outcome;
  return {
    retryAfterMs: base.retryAfterMs,
    ...verdict,
    message: text || base.message,
    code: codes[0],
    outcome: partlyRan ? "unknown" : outcomeByStatus,
    needed: sets[0],
    helpUrl: /url=(https?:\/\/[^\s;]+)/.exec(reply.headers.get("x-github-sso") ?? "")?.[1],
    problems,
    details: {
      message: said,
      documentation_url: peekText(body, "documentation_url"),
      errors: items.length > 0 ? items : undefined,
      alternatives: sets.length > 1 && verdict.kind === "Forbidden" ? sets.slice(1) : undefined,
      // Why a repository is blocked, or a push refused.
      block: peek(body, "block"),
      metadata: peek(body, "metadata"),
      data: isGraphql ? data : undefined,
    },
  };
}
