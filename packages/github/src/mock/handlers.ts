import { apps } from "./apps.js";
import { archives } from "./archives.js";
import { assets } from "./assets.js";
import { branches } from "./branches.js";
import { checks } from "./checks.js";
import { collaborators } from "./collaborators.js";
import { comments } from "./comments.js";
import { commits } from "./commits.js";
import { contents } from "./contents.js";
import type { Handlers } from "./context.js";
import { gitObjects } from "./git-objects.js";
import { issues } from "./issues.js";
import { labels } from "./labels.js";
import { merges } from "./merges.js";
import { meta } from "./meta.js";
import { milestones } from "./milestones.js";
import { orgs } from "./orgs.js";
import { pulls } from "./pulls.js";
import { reactions } from "./reactions.js";
import { refs } from "./refs.js";
import { releases } from "./releases.js";
import { repos } from "./repos.js";
import { reviewComments } from "./review-comments.js";
import { reviews } from "./reviews.js";
import { search } from "./search.js";
import { statuses } from "./statuses.js";
import { users } from "./users.js";
import { workflows } from "./workflows.js";

export const HANDLERS: Handlers = {
  ...apps,
  ...archives,
  ...assets,
  ...branches,
  ...checks,
  ...collaborators,
  ...comments,
  ...commits,
  ...contents,
  ...gitObjects,
  ...issues,
  ...labels,
  ...merges,
  ...meta,
  ...milestones,
  ...orgs,
  ...pulls,
  ...reactions,
  ...refs,
  ...releases,
  ...repos,
  ...reviewComments,
  ...reviews,
  ...search,
  ...statuses,
  ...users,
  ...workflows,
};
