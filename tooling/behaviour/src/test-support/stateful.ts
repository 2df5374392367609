import { serve, type Answer, type Received } from "@org/fault-server";
import { mockGitHub } from "@org/integration-github/testing";
import { mockSlack } from "@org/integration-slack/testing";
import { getResponse } from "msw";

/** Decides a request's answer. `apply` gives it to the vendor. */
export type Meddle = (
  request: Received & { isWrite: boolean },
  apply: () => Promise<Answer>,
) => Answer | Promise<Answer>;

/** Both mocks behind one loopback socket, where replies can really be lost. */
export async function stateful(meddle: Meddle = (_request, apply) => apply()) {
  const server = await serve((request) => {
    const { method, url, headers, body } = request;
    async function apply() {
      const init = { method, headers: headers as Record<string, string>, body: body.length > 0 ? body : null };
      const response = (await getResponse(
        [...github.handlers, ...slack.handlers],
        new Request(server.url + url.pathname + url.search, init),
      ))!;
      return {
        status: response.status,
        headers: Object.fromEntries(response.headers),
        body: Buffer.from(await response.arrayBuffer()),
      };
    }
    const isWrite = method === "POST" && /postMessage$|^\/github\/repos/.test(url.pathname);
    return meddle({ ...request, isWrite }, apply);
  });
  const [baseUrl, slackApiUrl] = [`${server.url}/github`, `${server.url}/slack`];
  const [github, slack] = [mockGitHub({ baseUrl, now: Date.now }), mockSlack({ slackApiUrl, now: Date.now })];
  return Object.assign(server, { github, slack, baseUrl, slackApiUrl });
}
