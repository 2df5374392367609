import { peek, peekList, peekText } from "@org/integration-core/adapter";
import { withFields } from "@org/integration-core/testing";
import { appView } from "./apps.js";
import { commitAt } from "./commits.js";
import { byId, choice, requiredText, update, type Context, type Handlers } from "./context.js";
import { found, invalid, Refusal } from "./failures.js";
import { paged } from "./listing.js";
import type { Check } from "./model.js";
import { pullsAt } from "./pull-view.js";
import type { CheckData } from "./replies.js";
import { apiUrl, inUrl, nodeId, now, webUrl, type Scope } from "./state.js";

const MAX_ANNOTATIONS = 50;
const MAX_OUTPUT_LENGTH = 65_535;
const STATUSES = ["queued", "in_progress", "completed"] as const;
const CONCLUSIONS = ["action_required", "cancelled", "failure", "neutral", "success", "skipped", "timed_out"] as const;

const checkOf = ({ repo, input }: Context): Check => found(byId(repo.checks, input.check_run_id));

export function addCheck({ state, repo }: Scope, head_sha: string, name: string): Check {
  const check: Check = {
    data: {
      id: state.sequence.nextId(),
      name,
      head_sha,
      status: "queued",
      conclusion: null,
      started_at: now(state),
      completed_at: null,
      external_id: "",
      details_url: null,
      output: { title: null, summary: null, text: null },
    },
    annotations: [],
  };
  repo.checks.push(check);
  return check;
}

function view(scope: Scope, { data, annotations }: Check): CheckData {
  const url = apiUrl(scope, `/check-runs/${data.id}`);
  const whole: CheckData = {
    ...data,
    node_id: nodeId("CR", data.id),
    url,
    html_url: webUrl(scope, `/runs/${data.id}`),
    output: {
      title: null,
      summary: null,
      text: null,
      annotations_count: annotations.length,
      annotations_url: `${url}/annotations`,
    },
    check_suite: { id: Number.parseInt(data.head_sha.slice(-6), 16) || 1 },
    app: appView(scope.state),
    pull_requests: pullsAt(scope, data.head_sha),
  };
  return withFields(whole, data);
}

function annotationOf(scope: Scope, sha: string, given: unknown): Check["annotations"][number] {
  const words = (field: string): string | null => peekText(given, field) ?? null;
  const number = (field: string): number | null => Number(peek(given, field)) || null;
  const path = words("path") ?? "";
  return {
    path,
    start_line: number("start_line") ?? 0,
    end_line: number("end_line") ?? 0,
    start_column: number("start_column"),
    end_column: number("end_column"),
    annotation_level: words("annotation_level"),
    title: words("title"),
    message: words("message"),
    raw_details: words("raw_details"),
    blob_href: webUrl(scope, `/blob/${sha}/${inUrl(path)}`),
  };
}

/** Checks the request, and gives the step that applies it. */
function changeOf(context: Context): (check: Check) => CheckData {
  const { output, completed_at } = context.input;
  if (context.grant.scopes) throw new Refusal(403, "You must authenticate via a GitHub App.");
  const [status, conclusion] = [choice(context, "status", STATUSES), choice(context, "conclusion", CONCLUSIONS)];
  if (!conclusion && (status === "completed" || completed_at)) throw invalid("CheckRun", "conclusion", "missing_field");
  const [title, summary, text] = ["title", "summary", "text"].map((field) => peek(output, field));
  const annotations = peekList(output, "annotations");
  const isTooLong = [summary, text].some((each) => typeof each === "string" && each.length > MAX_OUTPUT_LENGTH);
  if ((output && summary === undefined) || isTooLong || annotations.length > MAX_ANNOTATIONS)
    throw invalid("CheckRun", "output", "invalid");
  return (check) => {
    const { data } = check;
    if (conclusion) Object.assign(data, { conclusion, status: "completed", completed_at: now(context.state) });
    else if (status) Object.assign(data, { status, conclusion: null, completed_at: null });
    update(data, context, "name", "details_url", "external_id", "started_at", "completed_at");
    if (output) Object.assign(data.output, { title: title ?? data.output.title, summary, text: text ?? null });
    for (const given of annotations) check.annotations.push(annotationOf(context, data.head_sha, given));
    return view(context, check);
  };
}

export const checks: Handlers = {
  "checks.create": (context) => {
    const apply = changeOf(context);
    const { sha } = commitAt(context, requiredText(context, "CheckRun", "head_sha"));
    return apply(addCheck(context, sha, requiredText(context, "CheckRun", "name")));
  },
  "checks.update": (context) => changeOf(context)(checkOf(context)),
  "checks.get": (context) => view(context, checkOf(context)),
  "checks.listAnnotations": (context) => paged(context, checkOf(context).annotations),
  "checks.listForRef": (context) => {
    const { ref, check_name, app_id } = context.input;
    const { sha } = commitAt(context, ref);
    const status = choice(context, "status", STATUSES);
    const all = context.repo.checks.filter(({ data }) => data.head_sha === sha);
    const isLatest = (check: Check): boolean => all.findLast(({ data }) => data.name === check.data.name) === check;
    const wanted = (choice(context, "filter", ["latest", "all"]) === "all" ? all : all.filter(isLatest))
      .map((check) => view(context, check))
      .filter(
        (run) =>
          run.name === (check_name ?? run.name) &&
          run.status === (status ?? run.status) &&
          run.app?.id === (app_id ?? run.app?.id),
      );
    return { total_count: wanted.length, check_runs: paged(context, wanted.toReversed()) };
  },
};
