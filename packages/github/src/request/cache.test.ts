import { json, serve } from "@org/fault-server";
import { allAsync, memoryCache } from "@org/integration-core";
import { expect, test, vi } from "vitest";
import { createGitHub, type GitHubOptions } from "../index.js";
import "../test-support/start.js";

const fetchAs = (who: string) => (url: string, init: RequestInit) =>
  fetch(url, { ...init, headers: { ...(init.headers as object), authorization: who } });
const hookAs = (who: string) => (request: (options: object) => unknown, options: { headers: object }) =>
  request({ ...options, headers: { ...options.headers, authorization: who } });

const WAYS: Record<string, (who: string) => [client: GitHubOptions, request?: object]> = {
  "a call's hook": (who) => [{ anonymous: true }, { hook: hookAs(who) }],
  "a call's fetch": (who) => [{ auth: "placeholder" }, { fetch: fetchAs(who) }],
  "a client's fetch": (who) => [{ anonymous: true, request: { fetch: fetchAs(who) } }],
  extend: (who) => [
    {
      anonymous: true,
      extend: (octokit) => octokit.hook.before("request", ({ headers }) => void (headers.authorization = who)),
    },
  ],
  "a strategy's closure": (who) => [{ authStrategy: () => ({ hook: hookAs(who) }), auth: { name: "same" } }],
};

test.each(Object.entries(WAYS))("a read whose credential comes from %s is neither shared nor stored", async (_, as) => {
  using server = await serve(({ headers }) => json({ login: headers.authorization }));
  const store = memoryCache();
  const set = vi.spyOn(store, "set");
  const clientOf = (who: string) => createGitHub({ ...as(who)[0], baseUrl: server.url, policy: { cache: { store } } });
  const alices = clientOf("alice");
  const loginOf = (who: string) => {
    const [, request] = as(who);
    return (request ? alices : clientOf(who)).users
      .getAuthenticated(request && { request })
      .map(({ data }) => data.login);
  };
  expect(await allAsync([loginOf("alice"), loginOf("bob")])).toBeSuccess(["alice", "bob"]);
  expect(set).not.toHaveBeenCalled();
});
