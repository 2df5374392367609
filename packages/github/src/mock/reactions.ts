import { byId, choice, without, type Context, type Handlers } from "./context.js";
import { found, invalid } from "./failures.js";
import { commentOf, issueOf, reviewCommentOf } from "./find.js";
import { paged } from "./listing.js";
import type { Reaction } from "./model.js";
import type { IssueData, ReactionData } from "./replies.js";
import { nodeId, now } from "./state.js";
import { userView } from "./users.js";

const CONTENTS = ["+1", "-1", "laugh", "confused", "heart", "hooray", "rocket", "eyes"] as const;

interface Subject {
  reactions: Reaction[];
}

export function rollupView(url: string, { reactions: all }: Subject): NonNullable<IssueData["reactions"]> {
  const count = (content: string): number => all.filter(({ data }) => data.content === content).length;
  return {
    url: `${url}/reactions`,
    total_count: all.length,
    "+1": count("+1"),
    "-1": count("-1"),
    laugh: count("laugh"),
    confused: count("confused"),
    heart: count("heart"),
    hooray: count("hooray"),
    rocket: count("rocket"),
    eyes: count("eyes"),
  };
}

const view = ({ state }: Context, { data, author }: Reaction): ReactionData => ({
  ...data,
  node_id: nodeId("REA", data.id),
  user: userView(state, author),
});

function create(context: Context, subject: Subject): ReactionData {
  const { state, login } = context;
  const content = choice(context, "content", CONTENTS);
  if (!content) throw invalid("Reaction", "content", "missing_field");
  const existing = subject.reactions.find(({ author, data }) => author === login && data.content === content);
  const reaction = existing ?? {
    author: login,
    data: { id: state.sequence.nextId(), content, created_at: now(state) },
  };
  if (existing) context.status = 200;
  else subject.reactions.push(reaction);
  return view(context, reaction);
}

function list(context: Context, subject: Subject): ReactionData[] {
  const content = choice(context, "content", CONTENTS);
  return paged(
    context,
    subject.reactions.filter(({ data }) => !content || data.content === content),
  ).map((each) => view(context, each));
}

function remove({ input }: Context, subject: Subject): void {
  subject.reactions = without(subject.reactions, found(byId(subject.reactions, input.reaction_id)));
}

export const reactions: Handlers = {
  "reactions.createForIssue": (context) => create(context, issueOf(context)),
  "reactions.listForIssue": (context) => list(context, issueOf(context)),
  "reactions.deleteForIssue": (context) => remove(context, issueOf(context)),
  "reactions.createForIssueComment": (context) => create(context, commentOf(context)[1]),
  "reactions.listForIssueComment": (context) => list(context, commentOf(context)[1]),
  "reactions.deleteForIssueComment": (context) => remove(context, commentOf(context)[1]),
  "reactions.createForPullRequestReviewComment": (context) => create(context, reviewCommentOf(context)[1]),
  "reactions.listForPullRequestReviewComment": (context) => list(context, reviewCommentOf(context)[1]),
  "reactions.deleteForPullRequestComment": (context) => remove(context, reviewCommentOf(context)[1]),
};
