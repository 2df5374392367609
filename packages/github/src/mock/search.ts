import { NotModelled } from "@org/integration-core/testing";
import { requiredText, type Context, type Handlers } from "./context.js";
import { Refusal } from "./failures.js";
import { isPull } from "./find.js";
import { issueView } from "./issue-view.js";
import { mentions } from "./issues.js";
import { BY_TIME, inDateRange, paged, sorted } from "./listing.js";
import type { Issue, Repo } from "./model.js";
import { commitsOf } from "./pull-view.js";
import { canSee } from "./roles.js";
import { fullName, same } from "./state.js";

type Hit = Issue & { readonly repo: Repo };
type Test = (hit: Hit) => boolean;

const TERM = /(-?)(?:([a-z-]+):(?!\/\/))?((?:"[^"]*"|[^\s"])+)/g;
/** Several of these widen the search. Any other qualifier narrows it. */
const PLACES = new Set(["repo", "org", "user"]);

const isOpen: Test = ({ data }) => data.state === "open";
const KINDS: Readonly<Record<string, Test>> = {
  issue: ({ pull }) => !pull,
  pr: isPull,
  "pull-request": isPull,
  open: isOpen,
  closed: (hit) => !isOpen(hit),
  merged: ({ pull }) => pull?.merged !== undefined,
  unmerged: ({ pull }) => pull !== undefined && !pull.merged,
  draft: ({ pull }) => pull?.data.draft === true,
  locked: ({ data }) => data.locked,
  unlocked: ({ data }) => !data.locked,
  public: ({ repo }) => !repo.data.private,
  private: ({ repo }) => repo.data.private,
};
const LACKS: Readonly<Record<string, Test>> = {
  label: ({ labels }) => labels.length === 0,
  assignee: ({ assignees }) => assignees.length === 0,
  milestone: ({ milestone }) => !milestone,
};
const NAMES: Readonly<Record<string, (hit: Hit) => unknown[]>> = {
  repo: ({ repo }) => [fullName(repo)],
  org: ({ repo }) => [repo.owner],
  user: ({ repo }) => [repo.owner],
  author: ({ author }) => [author, `app/${author.replace("[bot]", "")}`],
  assignee: ({ assignees }) => assignees,
  commenter: ({ comments }) => comments.map(({ author }) => author),
  label: ({ labels }) => labels.map(({ name }) => name),
  milestone: ({ milestone }) => [milestone?.data.title],
  head: ({ pull }) => [pull?.head],
  base: ({ pull }) => [pull?.base],
  draft: ({ pull }) => [pull?.data.draft],
  archived: ({ repo }) => [repo.data.archived],
  "review-requested": ({ pull }) => pull?.reviewers ?? [],
  "reviewed-by": ({ pull }) => pull?.reviews.map(({ author }) => author) ?? [],
};
const TIMES: Readonly<Record<string, (hit: Hit) => string | null | undefined>> = {
  created: ({ data }) => data.created_at,
  updated: ({ data }) => data.updated_at,
  closed: ({ data }) => data.closed_at,
  merged: ({ pull }) => pull?.merged?.at,
};

const own = <T>(table: Readonly<Record<string, T>>, key: string): T | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;
const wordsOf = (text: string | null | undefined): string =>
  ` ${
    text
      ?.toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join(" ") ?? ""
  } `;

function qualifier({ state, login }: Context, name: string, given: string): Test {
  const value = given === "@me" ? login : given;
  const [names, time] = [own(NAMES, name), own(TIMES, name)];
  const values = name === "label" ? value.split(",") : [value];
  if (names) return (hit) => names(hit).some((each) => values.some((wanted) => same(each, wanted)));
  if (name === "mentions") return (hit) => mentions(hit, value);
  if (time) {
    const isInTime = inDateRange(state, value);
    return (hit) => isInTime(time(hit));
  }
  const table = own({ is: KINDS, type: KINDS, state: KINDS, no: LACKS }, name);
  const test = table && own(table, value.toLowerCase());
  if (!test) throw new NotModelled(`the qualifier ${name}:${given}`);
  return test;
}

/** Whole words in the fields that `in:` names, or the hash of a pull request's commit. */
function freeText(term: string, fields: readonly string[]): Test {
  if (/^(AND|OR|NOT)$|^\(/.test(term)) throw new NotModelled(`the operator ${term}`);
  return (hit) => {
    const texts = {
      title: [hit.data.title],
      body: [hit.data.body],
      comments: hit.comments.map(({ data }) => data.body),
    };
    const searched = Object.entries(texts).flatMap(([field, each]) =>
      fields.length === 0 || fields.includes(field) ? each : [],
    );
    if (searched.some((each) => wordsOf(each).includes(wordsOf(term)))) return true;
    if (!isPull(hit) || !/^[\da-f]{7,40}$/.test(term)) return false;
    return [hit.pull.merged, ...commitsOf(hit.repo, hit)].some((commit) => commit?.sha.startsWith(term));
  };
}

function testOf(context: Context, repos: readonly Repo[]): Test {
  const terms = [...requiredText(context, "Search", "q").matchAll(TERM)].map(([, not, name, value = ""]) => ({
    isWanted: !not,
    name,
    value: value.replaceAll('"', ""),
  }));
  const fields = terms.filter(({ name }) => name === "in").flatMap(({ value }) => value.split(","));
  const named = terms.filter(({ name, isWanted }) => name === "repo" && isWanted);
  if (named.length > 0 && !named.some(({ value }) => repos.some((repo) => same(fullName(repo), value))))
    throw new Refusal(422, "Validation Failed", [
      {
        resource: "Search",
        field: "q",
        code: "invalid",
        message: "The listed users and repositories cannot be searched.",
      },
    ]);
  const tests = terms
    .filter(({ name }) => name !== "in")
    .map(({ isWanted, name, value }) => ({
      isWanted,
      isPlace: isWanted && PLACES.has(name ?? ""),
      test: name ? qualifier(context, name, value) : freeText(value, fields),
    }));
  const places = tests.filter(({ isPlace }) => isPlace);
  return (hit) =>
    (places.length === 0 || places.some(({ test }) => test(hit))) &&
    tests.every(({ isPlace, isWanted, test }) => isPlace || test(hit) === isWanted);
}

export const search: Handlers = {
  "search.issuesAndPullRequests": (context) => {
    const { state, grant, input } = context;
    if (String(input.sort).startsWith("reactions-")) throw new NotModelled("a sort by one reaction");
    const repos = [...state.repos].filter((repo) => canSee(grant, repo));
    const hits = repos
      .flatMap((repo) => repo.issues.map((issue) => ({ ...issue, repo })))
      .filter(testOf(context, repos));
    const keys = {
      ...BY_TIME,
      comments: ({ comments }: Hit) => comments.length,
      reactions: ({ reactions }: Hit) => reactions.length,
      interactions: ({ comments, reactions }: Hit) => comments.length + reactions.length,
    };
    const items = paged(context, sorted<Hit>(context, hits, keys, "desc", "order")).map((hit) => {
      const { closed_by: _closedBy, body, ...issue } = issueView({ state, repo: hit.repo }, hit);
      // This reply's type has no null for the body.
      return { ...issue, body: body ?? "", score: 1 };
    });
    const reply = { total_count: hits.length, incomplete_results: false, search_type: "lexical", items };
    return reply;
  },
};
