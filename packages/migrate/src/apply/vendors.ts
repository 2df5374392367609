import type { ts } from "ts-morph";

export interface Vendor {
  /** The SDK's package, and its clients' classes. */
  readonly sdk: string;
  readonly classes: readonly string[];
  readonly adapter: string;
  readonly create: string;
  readonly type: string;
  /** What to do with a client that must stay the SDK's. */
  readonly advice: string;
  /** By the path of members from the client: the calls that give a task, and those that give pages. */
  readonly calls: RegExp;
  readonly pages: RegExp;
  /** Calls that stay as they are. */
  readonly plain: RegExp;
  /** Options that the policy replaces, and those that the adapter lacks. */
  readonly replaced: RegExp;
  readonly lacking: RegExp;
  /** Whether a type is its client, by members that every version has. */
  readonly marks: readonly string[];
}

const NONE = /^$/;

export const VENDORS: readonly Vendor[] = [
  {
    sdk: "@octokit/rest",
    classes: ["Octokit"],
    adapter: "@org/integration-github",
    create: "createGitHub",
    type: "GitHubClient",
    advice: "Move its calls one at a time, with wrapGitHub(octokit).",
    calls: /^(request|graphql|paginate|(rest\.)?(?!(rest|hook|log|request|graphql|paginate|auth|retry)\.)\w+\.\w+)$/,
    pages: /^paginate\.iterator$/,
    plain: NONE,
    replaced: /^(retry|throttle)$/,
    lacking: /^(?!(auth|authStrategy|baseUrl|userAgent|timeZone|previews|log|request|retry|throttle)$)/,
    marks: ["request", "graphql", "hook"],
  },
  {
    sdk: "@slack/web-api",
    classes: ["WebClient"],
    adapter: "@org/integration-slack",
    create: "createSlack",
    type: "SlackClient",
    advice: "Move its calls one at a time to a createSlack() client, with token on each call.",
    calls: /^(apiCall|filesUploadV2|\w+(\.(?!(bind|call|apply)$)\w+)+)$/,
    pages: /^paginate$/,
    plain: NONE,
    replaced: /^(retryConfig|timeout|rejectRateLimitedCalls)$/,
    lacking: /^(agent|tls|adapter|requestInterceptor|allowAbsoluteUrls|attachOriginalToWebAPIRequestError)$/,
    marks: ["apiCall", "slackApiUrl", "chat"],
  },
  {
    sdk: "@aws-sdk/client-s3",
    classes: ["S3Client", "S3"],
    adapter: "@org/integration-s3",
    create: "createS3",
    type: "S3Adapter",
    advice: "Move its calls one at a time, with wrapS3(client).",
    calls: /^(?!destroy$|paginate|waitUntil)\w+$/,
    pages: NONE,
    plain: /^destroy$/,
    replaced: /^(maxAttempts|retryMode|retryStrategy|cacheMiddleware)$/,
    lacking: NONE,
    marks: ["send", "middlewareStack", "config"],
  },
];

/** The vendor whose SDK client this is. */
export function vendorOf(checker: ts.TypeChecker, given: ts.Type): Vendor | undefined {
  const type = checker.getNonNullableType(given);
  const vendor = VENDORS.find(({ marks }) => marks.every((mark) => type.getProperty(mark)));
  if (!vendor?.classes.includes("S3")) return vendor;
  // Every AWS client has the same marks.
  const config = type.getProperty("config");
  return config && checker.getTypeOfSymbol(config).getProperty("forcePathStyle") ? vendor : undefined;
}
