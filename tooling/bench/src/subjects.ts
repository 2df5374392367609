import type { S3ClientConfig } from "@aws-sdk/client-s3";

/** Makes one call, and says whether it succeeded. `name` is "ok" or "missing". */
export type Call = (name: string) => PromiseLike<boolean>;

const KIBIBYTE = "x".repeat(1024);
const quiet = (): void => {};
const log = { debug: quiet, info: quiet, warn: quiet, error: quiet };
const settled = (call: Promise<unknown>): Promise<boolean> =>
  call.then(
    () => true,
    () => false,
  );

export const aws = (
  endpoint: string,
): Pick<S3ClientConfig, "endpoint" | "region" | "forcePathStyle"> & {
  credentials: { accessKeyId: string; secretAccessKey: string };
} => ({
  endpoint,
  region: "us-east-1",
  forcePathStyle: true,
  credentials: { accessKeyId: "DUMMY", secretAccessKey: "dummy-secret" },
});

/** For each vendor the bare SDK first, then ours with the default policy, then the peers. Each imports only what it needs. */
export const SUBJECTS: Readonly<Record<string, Readonly<Record<string, (url: string) => Promise<Call>>>>> = {
  github: {
    async "bare SDK"(baseUrl) {
      const octokit = new (await import("@octokit/rest")).Octokit({ auth: "dummy", baseUrl, log });
      return (repo) => settled(octokit.repos.get({ owner: "acme", repo }));
    },
    async ours(baseUrl) {
      const github = (await import("@org/integration-github")).createGitHub({ auth: "dummy", baseUrl });
      return (repo) => github.repos.get({ owner: "acme", repo }).then(({ isOk }) => isOk);
    },
    async "ours with httpFetch"(baseUrl) {
      const request = { fetch: (await import("@org/integration-core/http")).httpFetch() };
      const github = (await import("@org/integration-github")).createGitHub({ auth: "dummy", baseUrl, request });
      return (repo) => github.repos.get({ owner: "acme", repo }).then(({ isOk }) => isOk);
    },
    async "retry and throttling plugins"(baseUrl) {
      const Plugged = (await import("@octokit/rest")).Octokit.plugin(
        (await import("@octokit/plugin-retry")).retry,
        (await import("@octokit/plugin-throttling")).throttling,
      );
      const octokit = new Plugged({
        auth: "dummy",
        baseUrl,
        log,
        throttle: { onRateLimit: () => true, onSecondaryRateLimit: () => true },
      });
      return (repo) => settled(octokit.repos.get({ owner: "acme", repo }));
    },
    async cockatiel(baseUrl) {
      const { ExponentialBackoff, handleWhen, retry, timeout, TimeoutStrategy, wrap } = await import("cockatiel");
      const octokit = new (await import("@octokit/rest")).Octokit({ auth: "dummy", baseUrl, log });
      const outages = handleWhen((error) => Number(Reflect.get(error, "status")) >= 500);
      const policy = wrap(
        retry(outages, { maxAttempts: 2, backoff: new ExponentialBackoff() }),
        timeout(15_000, TimeoutStrategy.Aggressive),
      );
      return (repo) =>
        settled(policy.execute(({ signal }) => octokit.repos.get({ owner: "acme", repo, request: { signal } })));
    },
  },
  slack: {
    async "bare SDK"(slackApiUrl) {
      const { LogLevel, WebClient } = await import("@slack/web-api");
      const client = new WebClient("dummy", { slackApiUrl, logLevel: LogLevel.ERROR });
      return (channel) => settled(client.chat.postMessage({ channel, text: "Shipped" }));
    },
    async ours(slackApiUrl) {
      const slack = (await import("@org/integration-slack")).createSlack({ token: "dummy", slackApiUrl });
      return (channel) => slack.chat.postMessage({ channel, text: "Shipped" }).then(({ isOk }) => isOk);
    },
    async "ours with httpFetch"(slackApiUrl) {
      const fetch = (await import("@org/integration-core/http")).httpFetch();
      const slack = (await import("@org/integration-slack")).createSlack({ token: "dummy", slackApiUrl, fetch });
      return (channel) => slack.chat.postMessage({ channel, text: "Shipped" }).then(({ isOk }) => isOk);
    },
  },
  "s3 put": {
    async "bare SDK"(url) {
      const client = new (await import("@aws-sdk/client-s3")).S3(aws(url));
      return (Key) => settled(client.putObject({ Bucket: "acme", Key, Body: KIBIBYTE }));
    },
    async ours(url) {
      const s3 = (await import("@org/integration-s3")).createS3(aws(url));
      return (Key) => s3.putObject({ Bucket: "acme", Key, Body: KIBIBYTE }).then(({ isOk }) => isOk);
    },
  },
  s3: {
    async "bare SDK"(url) {
      const client = new (await import("@aws-sdk/client-s3")).S3(aws(url));
      return (Key) =>
        settled(client.getObject({ Bucket: "acme", Key }).then(async ({ Body }) => Body?.transformToString()));
    },
    async ours(url) {
      const s3 = (await import("@org/integration-s3")).createS3(aws(url));
      return (Key) =>
        s3
          .getObject({ Bucket: "acme", Key })
          .then(async (result) => result.isOk && Boolean(await result.value.Body?.transformToString()));
    },
    async "@effect-aws/client-s3"(url) {
      const { S3 } = await import("@effect-aws/client-s3");
      const runtime = (await import("effect")).ManagedRuntime.make(S3.layer(aws(url)));
      return (Key) =>
        settled(
          runtime
            .runPromise(S3.use((s3) => s3.getObject({ Bucket: "acme", Key })))
            .then(async ({ Body }) => Body?.transformToString()),
        );
    },
  },
};
