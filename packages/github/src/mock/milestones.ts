import { withFields } from "@org/integration-core/testing";
import { choice, requiredText, text, update, without, type Context, type Handlers } from "./context.js";
import { found, invalid } from "./failures.js";
import { paged, sorted } from "./listing.js";
import type { Milestone, Repo } from "./model.js";
import type { MilestoneData } from "./replies.js";
import { apiUrl, nodeId, now, stamp, webUrl, type Scope } from "./state.js";
import { userView } from "./users.js";

export const milestoneNumbered = ({ milestones: all }: Repo, number: unknown): Milestone | undefined =>
  all.find(({ data }) => String(data.number) === text(number));
const milestoneOf = ({ repo, input }: Context): Milestone => found(milestoneNumbered(repo, input.milestone_number));
const countOf = ({ issues }: Repo, milestone: Milestone, state: string): number =>
  issues.filter((issue) => issue.milestone === milestone && issue.data.state === state).length;

export function addMilestone({ state, repo }: Scope, author: string, title: string): Milestone {
  const data = {
    ...stamp(state),
    number: ++repo.lastMilestone,
    title,
    description: null,
    state: "open",
    due_on: null,
    closed_at: null,
  } as const;
  const milestone = { author, data };
  repo.milestones.push(milestone);
  return milestone;
}

export function milestoneView(scope: Scope, milestone: Milestone): MilestoneData {
  const { data, author } = milestone;
  const url = apiUrl(scope, `/milestones/${data.number}`);
  const whole: MilestoneData = {
    ...data,
    node_id: nodeId("MI", data.id),
    url,
    html_url: webUrl(scope, `/milestone/${data.number}`),
    labels_url: `${url}/labels`,
    creator: userView(scope.state, author),
    open_issues: countOf(scope.repo, milestone, "open"),
    closed_issues: countOf(scope.repo, milestone, "closed"),
  };
  return withFields(whole, data);
}

function check(context: Context, own?: Milestone): void {
  const { repo, input } = context;
  choice(context, "state", ["open", "closed"]);
  if (input.due_on && Number.isNaN(Date.parse(text(input.due_on) ?? "")))
    throw invalid("Milestone", "due_on", "invalid");
  if (repo.milestones.some((other) => other !== own && other.data.title === input.title))
    throw invalid("Milestone", "title", "already_exists");
}

function edit(context: Context, milestone: Milestone): MilestoneData {
  const { data } = milestone;
  update(data, context, "title", "state", "description", "due_on");
  data.updated_at = now(context.state);
  data.closed_at = data.state === "closed" ? (data.closed_at ?? data.updated_at) : null;
  return milestoneView(context, milestone);
}

export const milestones: Handlers = {
  "issues.createMilestone": (context) => {
    check(context);
    return edit(context, addMilestone(context, context.login, requiredText(context, "Milestone", "title")));
  },
  "issues.getMilestone": (context) => milestoneView(context, milestoneOf(context)),
  "issues.updateMilestone": (context) => {
    check(context, milestoneOf(context));
    return edit(context, milestoneOf(context));
  },
  "issues.deleteMilestone": (context) => {
    const { repo } = context;
    const milestone = milestoneOf(context);
    repo.milestones = without(repo.milestones, milestone);
    for (const issue of repo.issues) if (issue.milestone === milestone) issue.milestone = undefined;
  },
  "issues.listMilestones": (context) => {
    const state = choice(context, "state", ["open", "closed", "all"]) ?? "open";
    const all = context.repo.milestones
      .map((each) => milestoneView(context, each))
      .filter((each) => state === "all" || each.state === state);
    const keys = {
      due_on: ({ due_on }: MilestoneData) => due_on ?? "",
      completeness: ({ open_issues, closed_issues }: MilestoneData) =>
        closed_issues / (open_issues + closed_issues || 1),
    };
    return paged(context, sorted(context, all, keys, "asc"));
  },
};
