import { readBaseUrl } from "@org/integration-core/adapter";
import { createMock, type DeepPartial, type Mock, type MockNow } from "@org/integration-core/testing";
import type { SlackOperations } from "./client.js";
import type { SlackWebhookMessage } from "./create-webhook.js";
import { answer } from "./mock/answer.js";
import { complain, fail } from "./mock/failures.js";
import { DOWNLOAD, readRequest, WEBHOOK } from "./mock/read-request.js";
import { seed, type SlackSeed } from "./mock/seed.js";
import { newState, type State } from "./mock/state.js";
import { isSdkMethod } from "./request/methods.js";
import { WEBHOOK_USER_AGENT } from "./request/webhook.js";

export type { SlackSeed };

/** Every method by name. `"files.uploadV2"` is the step that posts a file's bytes, `"url_private"` the request for them, and `"webhook"` a webhook's message. */
export type SlackMockOperations = {
  [Name in keyof SlackOperations]: Name extends "files.uploadV2"
    ? { input: { file_id: string; data: Uint8Array }; output: undefined }
    : { input: SlackOperations[Name]["args"]; output: DeepPartial<SlackOperations[Name]["response"]> };
} & { url_private: { input: { file_id: string }; output: string | Uint8Array } } & {
  webhook: { input: SlackWebhookMessage; output: string };
};

export type SlackMock = Mock<SlackMockOperations, SlackSeed>;

/**
 * A Slack workspace for msw, with state. It speaks the wire format, so the raw SDK works against it too.
 * @example
 * const mock = mockSlack();
 * const server = setupServer(...mock.handlers);
 * mock.seed({ channels: [{ id: "C123", name: "releases" }] });
 */
export function mockSlack(
  options: { readonly slackApiUrl?: string | undefined; readonly now?: MockNow | undefined } = {},
): SlackMock {
  const given = readBaseUrl("slackApiUrl", options.slackApiUrl);
  const api = `${given ?? "https://slack.com/api"}/`;
  const urls = { api, upload: `${api}upload/`, download: `${given ?? "https://files.slack.com"}/files-pri/mock/` };
  const hookOrigins = ["https://hooks.slack.com", new URL(api).origin];
  return createMock({
    owns: ({ href }) => href.startsWith(api) || href.startsWith(urls.download),
    // Another client's webhook is left to the test's own handlers, unless it is seeded.
    alsoOwns: ({ url, headers }, state: State) =>
      state.webhooks.has(url) ||
      (hookOrigins.includes(new URL(url).origin) && headers.get("user-agent") === WEBHOOK_USER_AGENT),
    read: (request) => readRequest(request, urls),
    nameOf: (method) => (method === DOWNLOAD || method === WEBHOOK || isSdkMethod(method) ? method : undefined),
    newState: () => newState(urls, options.now),
    seed: (state, fields: SlackSeed) => state.sequence.seeding(() => seed(state, fields)),
    answer,
    fail,
    complain,
  });
}
