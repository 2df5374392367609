import { serve, type Script } from "@org/fault-server";
import {
  classifyStatus,
  createRunner,
  createTenants,
  fetchFor,
  readToken,
  type Effect,
  type Runner,
  type Vendor,
} from "../adapter.js";
import type { CallOptions, IntegrationEvent, Policy, TenantsOptions } from "../index.js";

interface Options {
  url: string;
  token?: string;
}

type Connection = Options & { credential: string; secrets: (string | undefined)[] };

/** The smallest vendor, for testing core without any adapter. */
const vendor: Vendor<Options, Connection> = {
  name: "acme",
  title: "Acme",
  connect: ({ url, token = "token-one" }) => ({
    url,
    token: readToken("token", token) ?? "",
    credential: token,
    secrets: [token],
  }),
  classify: classifyStatus,
};

function surface(runner: Runner<Connection>) {
  const method =
    (effect: Effect) =>
    (path = "a", options?: CallOptions) =>
      runner.call(effect, {}, options, (_, { url, token = "" }) => ({
        effect,
        scopes: [path],
        cache: { key: path },
        attempt: async (attempt) =>
          Object(await (await fetchFor(attempt)(`${url}/${path}`, { headers: { authorization: token } })).json()),
      }));
  return { read: method("read"), put: method("repeatable"), write: method("write") };
}

export const FAST = { baseDelayMs: 1 };

export const createAcme = (options: Options & { policy?: Policy }) => surface(createRunner(vendor, options));
export const createAcmeTenants = (options: TenantsOptions<Options>) => createTenants(vendor, options, surface);

export async function start(script: Script, policy: Policy = {}) {
  const server = await serve(script);
  const events: IntegrationEvent[] = [];
  const acme = createAcme({
    url: server.url,
    policy: { retry: FAST, onEvent: (event) => events.push(event), ...policy },
  });
  return Object.assign(server, { acme, events });
}
