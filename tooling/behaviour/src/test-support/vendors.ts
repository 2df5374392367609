import { json, xml, type Answer, type Received } from "@org/fault-server";
import type { CallError, CallOptions, IntegrationTask, Policy, TenantsOptions } from "@org/integration-core";
import { httpFetch } from "@org/integration-core/http";
import "@org/integration-core/vitest";
import { createGitHub, createGitHubTenants, type GitHubClient } from "@org/integration-github";
import { createS3, createS3Tenants, type S3Adapter } from "@org/integration-s3";
import { createSlack, createSlackTenants, type SlackClient } from "@org/integration-slack";

type Call = (id: string, options?: CallOptions) => IntegrationTask<unknown, CallError>;

/** The same few calls on each vendor. `id` shows in the request, and a read gives the text that `ok` was given. */
export interface Calls {
  read: Call;
  /** A read in another rate-limit scope. */
  readElsewhere: Call;
  repeatable: Call;
  /** A write that would duplicate. `id` is in its body. */
  write: Call;
}

export interface Subject {
  name: string;
  options(url: string, secret: string | undefined): object;
  create(url: string, secret: string | undefined, policy?: Policy, more?: object): Calls;
  tenants(options: TenantsOptions<object>): (id: string) => Calls;
  credentialOf(request: Received): string | undefined;
  ok(request: Received, text?: string): Answer;
  throttle(seconds: number): Answer;
  /** A refusal that quotes `text` wherever it can. */
  echo(text: string): Answer;
}

function subject<Client>(
  parts: Omit<Subject, "create" | "tenants">,
  create: (options: never) => Client,
  createTenants: (options: never) => { for(id: string): Client },
  calls: (client: Client) => Calls,
): Subject {
  return {
    ...parts,
    create: (url, secret, policy, more) => calls(create({ ...parts.options(url, secret), ...more, policy } as never)),
    tenants(options) {
      const pool = createTenants(options as never);
      return (id) => calls(pool.for(id));
    },
  };
}

const wait = (seconds: number) => ({ "retry-after": String(seconds) });
const lastWord = ({ headers }: Received) => headers.authorization?.split(" ").at(-1);

export const github = subject<GitHubClient>(
  {
    name: "github",
    options: (baseUrl, auth) => ({ baseUrl, auth }),
    credentialOf: lastWord,
    ok: (_, name = "ok") => json({ name }),
    throttle: (seconds) =>
      json({ message: "API rate limit exceeded" }, 403, { ...wait(seconds), "x-ratelimit-remaining": "0" }),
    echo: (text) =>
      json({ message: text, errors: [{ message: text, value: text, field: "f" }], request: text }, 422, {
        "x-github-request-id": "R",
      }),
  },
  createGitHub,
  createGitHubTenants,
  (client) => ({
    read: (repo, options) => client.repos.get({ owner: "o", repo }, options).map(({ data }) => data.name),
    readElsewhere: (q, options) => client.search.repos({ q }, options),
    repeatable: (repo, options) => client.repos.replaceAllTopics({ owner: "o", repo, names: [] }, options),
    write: (title, options) => client.issues.create({ owner: "o", repo: "r", title }, options),
  }),
);

export const slack = subject<SlackClient>(
  {
    name: "slack",
    options: (slackApiUrl, token) => ({ slackApiUrl, token }),
    credentialOf: lastWord,
    ok: (_, name = "ok") => json({ ok: true, user: { name } }),
    throttle: (seconds) => json({ ok: false, error: "ratelimited" }, 429, wait(seconds)),
    echo: (text) =>
      json({
        ok: false,
        error: "invalid_arguments",
        args: text,
        errors: [text],
        response_metadata: { messages: [text] },
      }),
  },
  createSlack,
  createSlackTenants,
  (client) => ({
    read: (user, options) => client.users.info({ user }, options).map((response) => response.user?.name),
    readElsewhere: (channel, options) => client.conversations.info({ channel }, options),
    repeatable: (text, options) => client.chat.update({ channel: "C1", ts: "1.0", text }, options),
    write: (text, options) => client.chat.postMessage({ channel: "C1", text }, options),
  }),
);

export const s3 = subject<S3Adapter>(
  {
    name: "s3",
    options: (endpoint, secret) => ({
      endpoint,
      region: "us-east-1",
      forcePathStyle: true,
      credentials: { accessKeyId: secret && "KEYID", secretAccessKey: secret, sessionToken: secret },
    }),
    credentialOf: ({ headers }) => String(headers["x-amz-security-token"]),
    ok: (_, name = "ok") => xml(`<ListBucketResult><Name>${name}</Name></ListBucketResult>`),
    throttle: (seconds) => xml("<Error><Code>SlowDown</Code></Error>", 503, wait(seconds)),
    echo: (text) =>
      xml(
        `<Error><Code>InvalidArgument</Code>${["Message", "Key", "CanonicalRequest", "Token-0"].map((name) => `<${name}>${text}</${name}>`).join("")}</Error>`,
        400,
      ),
  },
  createS3,
  createS3Tenants,
  (client) => ({
    read: (Prefix, options) => client.listObjectsV2({ Bucket: "acme", Prefix }, options).map(({ Name }) => Name),
    readElsewhere: (Prefix, options) => client.listObjectsV2({ Bucket: "other", Prefix }, options),
    repeatable: (Key, options) => client.putObject({ Bucket: "acme", Key, Body: "a" }, options),
    write: (Body, options) => client.putObject({ Bucket: "acme", Key: "log", Body, WriteOffsetBytes: 0 }, options),
  }),
);

const fetch = httpFetch();
const withOptions = (vendor: Subject, more: object): Subject => ({
  ...vendor,
  name: `${vendor.name} over httpFetch`,
  create: (url, secret, policy) => vendor.create(url, secret, policy, more),
});

export const VENDORS = [github, slack, s3];
export const OVER_HTTP_FETCH = [withOptions(github, { request: { fetch } }), withOptions(slack, { fetch })];
export const FAST = { retry: { baseDelayMs: 1 } };
export const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));

/** The id of a call, such as "id-read-12", from its request. */
export const idOf = ({ url, body }: Received) => /id-[a-z]+-\d+/.exec(`${url.href} ${body.toString()}`)?.[0] ?? "";
