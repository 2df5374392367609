import { serve, type Script } from "@org/fault-server";
import "@org/integration-core/vitest";
import { createGitHub, type GitHubOptions } from "../index.js";

export const TOKEN = "ghp_dummyTokenForTests";
export const REPO = { owner: "acme", repo: "web" };
export const ISSUE = { ...REPO, title: "Bug" };

/** A client over a scripted server, with retries off unless the options say otherwise. */
export async function start(script: Script, options: GitHubOptions = {}) {
  const server = await serve(script);
  const github = createGitHub({
    auth: TOKEN,
    baseUrl: server.url,
    ...options,
    policy: { retry: false, ...options.policy },
  });
  return Object.assign(server, { github });
}
