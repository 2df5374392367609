import { serve, type Script } from "@org/fault-server";
import {
  classifyStatus,
  createRunner,
  createTenants,
  peekText,
  readResponse,
  sendRequest,
  type Job,
  type Plan,
  type StepOptions,
  readToken,
  type Effect,
  type Runner,
  type Vendor,
} from "../adapter.js";
import type { IntegrationEvent, ListOptions, Policy, TenantsOptions } from "../index.js";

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

/** A path's query only tells requests apart: the rest of it is the scope and the target. */
function surface(runner: Runner<Connection>) {
  const method =
    (effect: Effect, extra: Partial<Plan<unknown>> = {}) =>
    (path = "a", options?: StepOptions & { token?: string }) =>
      runner.call(effect, {}, options, (_, connection) => {
        const [scope = ""] = path.split("?");
        const headers = { authorization: options?.token ?? connection.token ?? "" };
        return {
          effect,
          scopes: [scope],
          credential: options?.token,
          cache: { key: path },
          target: effect === "repeatable" ? { writes: [scope] } : undefined,
          attempt: async (attempt) => {
            const etag = peekText(attempt.cached, "etag");
            const init = { headers: { ...headers, ...(etag && { "if-none-match": etag }) } };
            const response = await readResponse(
              attempt,
              await sendRequest(attempt, `${connection.url}/${path}`, init),
              extra.isTransfer,
            );
            if (response.status === 304 && etag) return Object(attempt.cached);
            if (!response.ok) throw attempt.fail(attempt.classify(attempt.reply!));
            return Object(await response.json());
          },
          ...(extra as object),
        };
      });
  const read = method("read");
  return {
    read,
    put: method("repeatable"),
    write: method("write"),
    post: method("write", { inOrder: true }),
    download: method("read", { isTransfer: true }),
    /** Pages "a?1" and "a?2". */
    list: (options?: ListOptions) =>
      runner.pages("list", {}, options, {
        page: (_, cursor = "1", step) => read(`a?${cursor}`, step),
        next: (_, cursor) => (cursor ? undefined : "2"),
      }),
    job: <T>(work: (job: Job) => Promise<T>) => runner.job("job", {}, undefined, work),
    runner,
  };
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
