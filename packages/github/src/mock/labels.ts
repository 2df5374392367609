import { peekList, peekText } from "@org/integration-core/adapter";
import { requiredText, text, update, without, type Context, type Handlers } from "./context.js";
import { found, invalid } from "./failures.js";
import { issueOf } from "./find.js";
import { paged } from "./listing.js";
import type { Label } from "./model.js";
import type { LabelData } from "./replies.js";
import { apiUrl, nodeId, now, same, type Scope } from "./state.js";

const named = (labels: readonly Label[], name: unknown): Label | undefined =>
  labels.find((label) => same(label.name, name));

export function labelView(scope: Scope, label: Label): LabelData & { archived_by: null } {
  const url = apiUrl(scope, `/labels/${encodeURIComponent(label.name)}`);
  return { node_id: nodeId("LA", label.id), url, default: false, archived_by: null, ...label };
}

/** By itself, a label has one field more than within an issue. */
function wholeView(scope: Scope, label: Label): LabelData & { archived_at: null } {
  return { archived_at: null, ...labelView(scope, label) };
}

/** GitHub makes a label that it does not know. */
export function labelNamed({ state, repo }: Scope, name: string): Label {
  const known = named(repo.labels, name);
  if (known) return known;
  const label = { id: state.sequence.nextId(), name, color: "ededed", description: null };
  repo.labels.push(label);
  return label;
}

export function labelsGiven(context: Context): Label[] {
  const given = peekList(context.input.labels ?? context.input.data);
  return [...new Set(given.map((label) => labelNamed(context, peekText(label, "name") ?? String(label))))];
}

function checkColor({ input }: Context): void {
  if (!/^[\da-f]{6}$/i.test(text(input.color) ?? "ededed")) throw invalid("Label", "color", "invalid");
}

function setLabels(context: Context, change: (labels: Label[]) => Label[]): LabelData[] {
  const issue = issueOf(context);
  context.status = 200;
  issue.labels = [...new Set(change(issue.labels))];
  issue.data.updated_at = now(context.state);
  return issue.labels.map((label) => wholeView(context, label));
}

const listed = (context: Context, all: readonly Label[]): LabelData[] =>
  paged(context, all).map((label) => wholeView(context, label));

export const labels: Handlers = {
  "issues.createLabel": (context) => {
    const name = requiredText(context, "Label", "name");
    if (named(context.repo.labels, name)) throw invalid("Label", "name", "already_exists");
    checkColor(context);
    const label = labelNamed(context, name);
    update(label, context, "color", "description");
    return wholeView(context, label);
  },
  "issues.getLabel": (context) => wholeView(context, found(named(context.repo.labels, context.input.name))),
  "issues.updateLabel": (context) => {
    const { repo, input } = context;
    const label = found(named(repo.labels, input.name));
    const name = text(input.new_name) ?? label.name;
    if (named(repo.labels, name) && !same(name, label.name)) throw invalid("Label", "name", "already_exists");
    checkColor(context);
    update(label, context, "color", "description");
    label.name = name;
    return wholeView(context, label);
  },
  "issues.deleteLabel": ({ repo, input }) => {
    const label = found(named(repo.labels, input.name));
    for (const holder of [repo, ...repo.issues]) holder.labels = without(holder.labels, label);
  },
  "issues.listLabelsForRepo": (context) =>
    listed(
      context,
      context.repo.labels.toSorted((a, b) => a.name.localeCompare(b.name, "en")),
    ),
  "issues.listLabelsOnIssue": (context) => listed(context, issueOf(context).labels),
  "issues.addLabels": (context) => setLabels(context, (before) => [...before, ...labelsGiven(context)]),
  "issues.setLabels": (context) => setLabels(context, () => labelsGiven(context)),
  "issues.removeLabel": (context) =>
    setLabels(context, (before) => without(before, found(named(before, context.input.name), "Label does not exist"))),
  "issues.removeAllLabels": (context) => void setLabels(context, () => []),
};
