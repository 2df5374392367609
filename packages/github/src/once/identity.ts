import { failureOf, Halt, peek, peekText, type Input, type Read } from "@org/integration-core/adapter";
import type { GitHubConnection } from "../request/connect.js";
import { methodEndpoint, routeEndpoint } from "../request/endpoint.js";
import { toRequest } from "../request/graphql.js";
import { plan } from "../request/plan.js";

const known = new WeakMap<GitHubConnection, string>();

const asBot = (name: string | undefined): string | undefined => name && `${name.replace(/\[bot\]$/, "")}[bot]`;

/** `undefined` if this way of asking is closed to the credential. */
async function unlessRefused(asking: Promise<string | undefined>): Promise<string | undefined> {
  try {
    return await asking;
  } catch (thrown) {
    if (failureOf(thrown).kind === "Forbidden") return undefined;
    throw thrown;
  }
}

async function ask(connection: GitHubConnection, access: Input, read: Read): Promise<string | undefined> {
  const get = async (operation: string, field: string): Promise<string | undefined> =>
    peekText(await read(plan(methodEndpoint(operation, access, connection), access, connection)), "data", field);
  const user = await unlessRefused(get("users.getAuthenticated", "login"));
  if (user) return user;
  if (connection.app) return asBot(await get("apps.getAuthenticated", "slug"));
  // An installation's token, such as an Action's, is refused by both of those.
  const params = toRequest("{ viewer { login } }", access, connection);
  const reply = await read(plan(routeEndpoint("POST /graphql", params, connection), params, connection));
  return asBot(peekText(reply, "data", "data", "viewer", "login"));
}

/** The login that this credential writes as. */
export async function identityOf(connection: GitHubConnection, access: Input, read: Read): Promise<string> {
  // Otherwise the next call may go out as somebody else.
  const isFixed =
    connection.knowsCredential &&
    !connection.isAnonymous &&
    !peek(access.request, "hook") &&
    !peek(access.request, "fetch");
  const login = (isFixed && known.get(connection)) || (await ask(connection, access, read));
  if (!login) throw new Halt({ kind: "HttpException", message: "GitHub did not say whose credential this is." });
  if (isFixed) known.set(connection, login);
  return login;
}
