import { serve, type Script } from "@org/fault-server";
import "@org/integration-core/vitest";
import { createSlack, type SlackOptions } from "../index.js";

export const TOKEN = "xoxb-dummy-token-for-tests";
export const MESSAGE = { channel: "C1", text: "hello" };
export const RETRYING = { policy: { retry: { baseDelayMs: 1 } } };

/** A client over a scripted server, with retries off unless the options say otherwise. */
export async function start(script: Script, options: SlackOptions = {}) {
  const server = await serve(script);
  const slack = createSlack({
    token: TOKEN,
    slackApiUrl: `${server.url}/api`,
    ...options,
    policy: { retry: false, ...options.policy },
  });
  const fields = (index: number) => Object.fromEntries(new URLSearchParams(server.requests.at(index)?.body.toString()));
  const paths = () => server.requests.map(({ url }) => url.pathname.replace("/api/", ""));
  return Object.assign(server, { slack, fields, paths });
}

/** The dotted path of every function in a client's families. */
export function methodsOf(family: object, prefix = ""): string[] {
  return Object.entries(family).flatMap(([name, member]) => {
    if (typeof member === "function") return prefix ? [prefix + name] : [];
    return member?.constructor === Object ? methodsOf(member, `${prefix}${name}.`) : [];
  });
}

export const methodAt = (client: object, path: string) =>
  path.split(".").reduce((owner, name) => owner[name], Object(client));
