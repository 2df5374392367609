import { byId, choice, noContent, without, type Context, type Handlers } from "./context.js";
import { found, unprocessable } from "./failures.js";
import { paged } from "./listing.js";
import type { Invitation, Role } from "./model.js";
import type { Data } from "./replies.js";
import { repoSummary } from "./repo-view.js";
import { permissionsOf, roleOf } from "./roles.js";
import { nodeId, now, same, webUrl, type Scope } from "./state.js";
import { userView } from "./users.js";

const PERMISSIONS = ["pull", "triage", "push", "maintain", "admin"] as const;
const AS_ROLE = { pull: "read", triage: "triage", push: "write", maintain: "maintain", admin: "admin" } as const;
/** The older, coarser names. */
const AS_LEVEL = { read: "read", triage: "read", write: "write", maintain: "write", admin: "admin" };

const membersOf = ({ state, repo }: Scope): string[] => [
  ...(state.orgs.get(repo.owner.toLowerCase())?.members.keys() ?? []),
];

function view({ state }: Scope, login: string, role: Role): Data<"repos.listCollaborators">[number] {
  return { ...userView(state, login), role_name: role, permissions: permissionsOf(role) };
}

function invitationView(scope: Scope, { data, author, invitee }: Invitation): Data<"repos.listInvitations">[number] {
  const { state } = scope;
  return {
    ...data,
    node_id: nodeId("RI", data.id),
    repository: repoSummary(scope),
    invitee: userView(state, invitee),
    inviter: userView(state, author),
    url: `${state.urls.api}/user/repository_invitations/${data.id}`,
    html_url: webUrl(scope, "/invitations"),
  };
}

function everyone(context: Context): string[] {
  const { state, repo } = context;
  const affiliation = choice(context, "affiliation", ["outside", "direct", "all"]) ?? "all";
  const [direct, members] = [[...repo.collaborators.keys()], membersOf(context)];
  if (affiliation === "outside") return direct.filter((login) => !members.includes(login));
  const owner = state.orgs.has(repo.owner.toLowerCase()) ? [] : [repo.owner];
  return affiliation === "direct" ? [...owner, ...direct] : [...owner, state.login, ...direct, ...members];
}

export const collaborators: Handlers = {
  "repos.listCollaborators": (context) => {
    const permission = choice(context, "permission", PERMISSIONS) ?? "pull";
    const all = [...new Set(everyone(context))].map((login) => view(context, login, roleOf(context, login) ?? "read"));
    return paged(
      context,
      all.filter(({ permissions }) => permissions?.[permission]),
    );
  },
  "repos.checkCollaborator": (context) => void found(roleOf(context, String(context.input.username))),
  "repos.getCollaboratorPermissionLevel": (context) => {
    const login = String(context.input.username);
    const role = roleOf(context, login) ?? (context.repo.data.private ? undefined : "read");
    if (role) return { permission: AS_LEVEL[role], role_name: role, user: view(context, login, role) };
    return { permission: "none", role_name: "", user: { ...userView(context.state, login), role_name: "" } };
  },
  "repos.addCollaborator": (context) => {
    const { state, repo, input, login } = context;
    const invitee = String(input.username);
    const role = AS_ROLE[choice(context, "permission", PERMISSIONS) ?? "push"];
    if (same(invitee, repo.owner)) throw unprocessable("Repository", "Repository owner cannot be a collaborator");
    if (roleOf(context, invitee)) {
      repo.collaborators.set(invitee, role);
      return noContent();
    }
    const invitation = {
      invitee,
      author: login,
      data: { id: state.sequence.nextId(), created_at: now(state), permissions: role },
    };
    repo.invitations = [...repo.invitations.filter((each) => !same(each.invitee, invitee)), invitation];
    context.status = 201;
    return invitationView(context, invitation);
  },
  "repos.removeCollaborator": ({ repo, input: { username } }) => {
    for (const login of repo.collaborators.keys()) if (same(login, username)) repo.collaborators.delete(login);
    repo.invitations = repo.invitations.filter(({ invitee }) => !same(invitee, username));
  },
  "repos.listInvitations": (context) =>
    paged(context, context.repo.invitations).map((each) => invitationView(context, each)),
  "repos.deleteInvitation": ({ repo, input }) => {
    repo.invitations = without(repo.invitations, found(byId(repo.invitations, input.invitation_id)));
  },
  "repos.acceptInvitationForAuthenticatedUser": ({ state, login, input: { invitation_id } }) => {
    const repo = found([...state.repos].find(({ invitations }) => byId(invitations, invitation_id)));
    const invitation = found(
      byId(
        repo.invitations.filter(({ invitee }) => same(invitee, login)),
        invitation_id,
      ),
    );
    repo.invitations = without(repo.invitations, invitation);
    repo.collaborators.set(login, invitation.data.permissions);
  },
};
