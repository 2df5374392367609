import { peekFields } from "@org/integration-core/adapter";
import { withFields } from "@org/integration-core/testing";
import { byId, isTrue, Raw, requiredText, text, type Context, type Handlers } from "./context.js";
import { found, invalid, JSON_TYPE, Refusal } from "./failures.js";
import { resolve } from "./git-store.js";
import { inDateRange, paged } from "./listing.js";
import type { Run, Workflow } from "./model.js";
import { pullsAt } from "./pull-view.js";
import type { Data, RunData, WorkflowData } from "./replies.js";
import { repoSummary } from "./repo-view.js";
import { apiUrl, nodeId, now, same, stamp, webUrl, type Scope } from "./state.js";
import { userView } from "./users.js";

const MAX_PAYLOAD_FIELDS = 10;
const MAX_INPUTS = 25;

const fileOf = ({ path }: Workflow): string => path.split("/").at(-1) ?? "";
const runOf = ({ repo, input }: Context): Run => found(byId(repo.runs, input.run_id));
const workflowOf = ({ repo, input: { workflow_id } }: Context): Workflow =>
  found(repo.workflows.find((each) => [each.id, each.path, fileOf(each)].some((name) => name === workflow_id)));

export function addRun({ state, repo }: Scope, workflow: Workflow, author: string, ref: string): Run {
  const run_number = repo.runs.filter((each) => each.workflow === workflow).length + 1;
  const head = { head_branch: ref.replace(/^refs\/(heads|tags)\//, ""), head_sha: resolve(repo, ref)?.sha ?? "" };
  const run = {
    workflow,
    author,
    data: {
      ...stamp(state),
      ...head,
      run_number,
      run_attempt: 1,
      event: "workflow_dispatch",
      status: "queued",
      conclusion: null,
    },
  };
  repo.runs.push(run);
  return run;
}

function workflowView(scope: Scope, workflow: Workflow): WorkflowData {
  return {
    node_id: nodeId("W", workflow.id),
    url: apiUrl(scope, `/actions/workflows/${workflow.id}`),
    html_url: webUrl(scope, `/blob/${scope.repo.data.default_branch}/${workflow.path}`),
    badge_url: webUrl(scope, `/workflows/${encodeURIComponent(workflow.name)}/badge.svg`),
    ...workflow,
  };
}

function runView(context: Context, { data, workflow, author }: Run): RunData {
  const url = apiUrl(context, `/actions/runs/${data.id}`);
  const commit = context.repo.commits.get(data.head_sha);
  const [actor, repository] = [userView(context.state, author), repoSummary(context)];
  const head_commit = commit && {
    id: commit.sha,
    tree_id: commit.tree,
    message: commit.message,
    timestamp: commit.committer.date,
    author: { name: commit.author.name, email: commit.author.email },
    committer: { name: commit.committer.name, email: commit.committer.email },
  };
  const whole: RunData = {
    ...data,
    node_id: nodeId("WFR", data.id),
    name: workflow.name,
    display_title: workflow.name,
    path: workflow.path,
    workflow_id: workflow.id,
    check_suite_id: data.id,
    run_started_at: data.created_at,
    actor,
    triggering_actor: actor,
    head_commit: head_commit ?? null,
    pull_requests: isTrue(context.input.exclude_pull_requests) ? [] : pullsAt(context, data.head_sha),
    repository,
    head_repository: repository,
    url,
    html_url: webUrl(context, `/actions/runs/${data.id}`),
    jobs_url: `${url}/jobs`,
    logs_url: `${url}/logs`,
    artifacts_url: `${url}/artifacts`,
    cancel_url: `${url}/cancel`,
    rerun_url: `${url}/rerun`,
    check_suite_url: apiUrl(context, `/check-suites/${data.id}`),
    workflow_url: apiUrl(context, `/actions/workflows/${workflow.id}`),
  };
  return withFields(whole, data);
}

function listRuns(context: Context, only?: Workflow): Data<"actions.listWorkflowRuns"> {
  const { actor, branch, event, status, created, check_suite_id, head_sha } = context.input;
  const fits = (wanted: unknown, ...values: unknown[]): boolean =>
    wanted === undefined || values.some((value) => same(value, wanted));
  const isInTime = inDateRange(context.state, text(created) ?? "*");
  const all = context.repo.runs
    .filter(({ workflow }) => workflow === (only ?? workflow))
    .map((run) => runView(context, run))
    .filter(
      (run) =>
        fits(actor, run.actor?.login) &&
        fits(branch, run.head_branch) &&
        fits(event, run.event) &&
        fits(head_sha, run.head_sha),
    )
    .filter(
      (run) =>
        fits(status, run.status, run.conclusion) &&
        fits(check_suite_id, run.check_suite_id) &&
        isInTime(run.created_at),
    )
    .toSorted((a, b) => a.created_at.localeCompare(b.created_at));
  return { total_count: all.length, workflow_runs: paged(context, all.toReversed()) };
}

export const workflows: Handlers = {
  "actions.listRepoWorkflows": (context) => {
    const all = context.repo.workflows;
    return {
      total_count: all.length,
      workflows: paged(context, all).map((workflow) => workflowView(context, workflow)),
    };
  },
  "actions.getWorkflow": (context) => workflowView(context, workflowOf(context)),
  "actions.createWorkflowDispatch": (context) => {
    const { repo, input, login } = context;
    const [workflow, ref] = [workflowOf(context), requiredText(context, "WorkflowDispatch", "ref")];
    if (workflow.state !== "active")
      throw new Refusal(422, "Cannot trigger a 'workflow_dispatch' on a disabled workflow");
    if (!["", "refs/heads/", "refs/tags/"].some((prefix) => repo.refs.has(prefix + ref)))
      throw new Refusal(422, `No ref found for: ${ref}`);
    if (Object.keys(peekFields(input.inputs)).length > MAX_INPUTS)
      throw invalid("WorkflowDispatch", "inputs", "invalid");
    const { id, url, html_url } = runView(context, addRun(context, workflow, login, ref));
    if (!input.return_run_details) return undefined;
    context.status = 200;
    return new Raw(JSON.stringify({ workflow_run_id: id, run_url: url, html_url }), JSON_TYPE);
  },
  "actions.listWorkflowRuns": (context) => listRuns(context, workflowOf(context)),
  "actions.listWorkflowRunsForRepo": (context) => listRuns(context),
  "actions.getWorkflowRun": (context) => runView(context, runOf(context)),
  "actions.cancelWorkflowRun": (context) => {
    const { data } = runOf(context);
    if (data.status === "completed") throw new Refusal(409, "Cannot cancel a workflow run that is completed.");
    Object.assign(data, { status: "completed", conclusion: "cancelled", updated_at: now(context.state) });
    context.status = 202;
    return {};
  },
  "actions.reRunWorkflow": (context) => {
    const { data } = runOf(context);
    if (data.status !== "completed") throw new Refusal(403, "This workflow is already running");
    Object.assign(data, {
      status: "queued",
      conclusion: null,
      run_attempt: data.run_attempt + 1,
      updated_at: now(context.state),
    });
    return {};
  },
  "repos.createDispatchEvent": (context) => {
    found(context.repo);
    requiredText(context, "RepositoryDispatch", "event_type");
    if (Object.keys(peekFields(context.input.client_payload)).length > MAX_PAYLOAD_FIELDS)
      throw invalid("RepositoryDispatch", "client_payload", "invalid");
  },
};
