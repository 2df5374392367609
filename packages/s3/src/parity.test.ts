// The same calls through the bare SDK and through the adapter. docs/migrating.md lists each exception made here.
import { randomBytes } from "node:crypto";
import { createReadStream, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { isDeepStrictEqual } from "node:util";
import { S3, type S3ClientConfig } from "@aws-sdk/client-s3";
import { Upload } from "@aws-sdk/lib-storage";
import { onTheWire, serve, xml, type Answer, type Received } from "@org/fault-server";
import { orThrow } from "@org/integration-core";
import { expect, test } from "vitest";
import { createS3, type S3Options } from "./index.js";
import { operationNamed, operationNames, upperFirst } from "./schema/operations.js";
import { BASE, KEYS, MiB, OBJECT, scratchFolder, validInput } from "./test-support/start.js";

type Client = ReturnType<typeof JSON.parse>;

const quiet = () => {};
const COMMON = { etag: '"e"', "x-amz-request-id": "R", "x-amz-version-id": "V" };

/** Without what differs from one request to the next: its id, its time and so its signature, and the SDK's feature flags. */
function comparable(request: Received) {
  const { headers, ...rest } = onTheWire(request);
  const { "amz-sdk-invocation-id": _, "x-amz-date": __, "user-agent": agent, authorization, ...kept } = headers;
  return {
    ...rest,
    ...kept,
    agent: String(agent).replace(/ m\/.*/, ""),
    signed: String(authorization).replace(/\/\d{8}\/|, Signature.*/g, ""),
  };
}

async function pair(script: (request: Received) => Answer, options: S3Options = {}, bareOnly: S3ClientConfig = {}) {
  const server = await serve((request) => {
    const answer = script(request);
    return { ...answer, headers: { ...COMMON, ...answer.headers } };
  });
  const config = { ...BASE, endpoint: server.url, ...options };
  const logger = { debug: quiet, info: quiet, warn: quiet, error: quiet };
  const bare = new S3({ ...(config as object), maxAttempts: 1, expectContinueHeader: false, logger, ...bareOnly });
  const ours = createS3({ ...config, policy: { retry: false } });
  async function seen(call: () => PromiseLike<Client>) {
    const before = server.requests.length;
    const output = await call();
    for (const [name, member] of Object.entries<Client>(output)) {
      if (member?.transformToString) output[name] = await member.transformToString("base64");
      else if (member?.[Symbol.asyncIterator]) output[name] = "events";
    }
    const requests = server.requests.slice(before).map(comparable);
    return { output, requests: requests.toSorted((a, b) => a.target.localeCompare(b.target)) };
  }
  /** What each of the two sent and gave. */
  const both = async (use: (client: Client) => PromiseLike<Client>, useBare = use) =>
    [await seen(async () => orThrow(await use(ours))), await seen(() => useBare(bare))] as const;
  return Object.assign(server, { both });
}

function successOf(name: string): Answer {
  const { replyBody, root = `${upperFirst(name)}Result`, http } = operationNamed(name);
  const bodies = {
    none: "",
    text: "{}",
    stream: "content",
    events: "",
    xml: `<${root}><ETag>e</ETag><Name>acme</Name></${root}>`,
  };
  return xml(http[0] === "HEAD" ? "" : bodies[replyBody]);
}

test("every operation sends the same request and gives the same output", async () => {
  let current = "";
  using server = await pair(() => successOf(current), { disableHostPrefix: true });
  const differing: Record<string, unknown>[][] = [[], []];
  for (current of operationNames()) {
    const Body = operationNamed(current).input.some(({ name }) => name === "Body") ? "content" : undefined;
    const sides = await server.both((client) =>
      client[current]({ ...validInput(current), Key: "a+b é/ü?#", ClientToken: "t", Body }),
    );
    if (!isDeepStrictEqual(...sides)) sides.forEach((side, index) => differing[index]!.push({ current, ...side }));
  }
  expect(differing[0]).toEqual(differing[1]);
  expect(server.requests.length).toBeGreaterThan(200);
});

test.each<[string, S3Options]>([
  ["a session token", { credentials: { ...KEYS, sessionToken: "DUMMYSESSION" } }],
  ["a function", { credentials: async () => ({ ...KEYS, expiration: new Date(Date.now() + 3_600_000) }) }],
  [
    "checksums only when required",
    { requestChecksumCalculation: "WHEN_REQUIRED", responseChecksumValidation: "WHEN_REQUIRED" },
  ],
  ["checksums whenever supported", { requestChecksumCalculation: "WHEN_SUPPORTED" }],
  ["a user agent", { customUserAgent: "svc/1" }],
])("the same with %s", async (_, options) => {
  using server = await pair(() => ({}), options);
  const [ours, theirs] = await server.both((client) =>
    client.putObject({ ...OBJECT, Body: "a", Metadata: { owner: "Zoë" } }),
  );
  expect(ours).toEqual(theirs);
});

const inFile = (bytes: Buffer) => {
  const path = join(scratchFolder(), "body");
  writeFileSync(path, bytes);
  return createReadStream(path);
};

const BODIES: Record<string, (bytes: Buffer<ArrayBuffer>) => unknown> = {
  string: (bytes) => `${bytes.toString("hex").slice(2, bytes.length)}é`,
  Buffer: (bytes) => bytes,
  Uint8Array: (bytes) => new Uint8Array(bytes),
  "Node stream": (bytes) => Readable.from([bytes.subarray(0, 3), bytes.subarray(3)]),
  "file stream": inFile,
};

test.each(Object.entries(BODIES))("putObject sends a small and a large %s the same", async (name, make) => {
  // The adapter sends a stream plain, as the SDK does when it is told to.
  using server = await pair(
    () => ({}),
    {},
    name.includes("stream") ? { requestChecksumCalculation: "WHEN_REQUIRED" } : {},
  );
  for (const size of [10, 300_000]) {
    const bytes = randomBytes(size);
    const Metadata = name === "string" ? { owner: "Zoë" } : {};
    const [ours, theirs] = await server.both((client) =>
      client.putObject({ ...OBJECT, Body: make(bytes), ContentLength: size, Metadata }),
    );
    expect(ours).toEqual(theirs);
  }
});

test("a download is the same, small or large", async () => {
  for (const body of [randomBytes(10), randomBytes(2 * MiB)]) {
    using server = await pair(() => ({ body, headers: { "content-type": "text/html", "x-amz-meta-a": "b" } }));
    const [ours, theirs] = await server.both((client) => client.getObject({ ...OBJECT, Range: "bytes=0-" }));
    expect(ours).toEqual(theirs);
  }
});

test("a redirect to another region is followed the same, and no other", async () => {
  const moved = xml("<Error><Code>PermanentRedirect</Code></Error>", 301, { "x-amz-bucket-region": "eu-west-1" });
  using server = await pair(({ headers }) => (headers.authorization?.includes("eu-west-1") ? {} : moved), {
    followRegionRedirects: true,
  });
  const [ours, theirs] = await server.both((client) => client.deleteObject(OBJECT));
  expect(ours).toEqual(theirs);
});

function multipartStore({ method, url, headers }: Received): Answer {
  if (url.searchParams.has("uploads"))
    return xml("<InitiateMultipartUploadResult><UploadId>U</UploadId></InitiateMultipartUploadResult>");
  if (method === "PUT") return { headers: { "x-amz-checksum-crc32": String(headers["x-amz-checksum-crc32"]) } };
  const fields =
    "<Location>http://store/acme/a%2Fb</Location><Bucket>acme</Bucket><Key>a/b</Key><ETag>e-2</ETag><ChecksumCRC32>c-2</ChecksumCRC32>";
  return xml(`<CompleteMultipartUploadResult>${fields}</CompleteMultipartUploadResult>`);
}

test.each(
  Object.entries({
    ...BODIES,
    "String object": (bytes: Buffer<ArrayBuffer>) => Object(BODIES.string!(bytes)),
    "stream of text": (bytes: Buffer<ArrayBuffer>) => Readable.from([BODIES.string!(bytes)]),
    "web stream": (bytes: Buffer<ArrayBuffer>) => new Blob([bytes]).stream(),
    Blob: (bytes: Buffer<ArrayBuffer>) => new Blob([bytes]),
    "other library's Blob": (bytes: Buffer<ArrayBuffer>) => ({
      size: bytes.length,
      stream: () => new Blob([bytes]).stream(),
    }),
  }),
)("upload sends a small and a large %s as lib-storage does, and gives the same fields", async (_, make) => {
  using server = await pair(multipartStore);
  const partSize = 5 * MiB;
  for (const size of [10, partSize + 10]) {
    const bytes = randomBytes(size);
    const params = () => ({
      Bucket: "acme",
      Key: "a/b c+é",
      Body: make(bytes) as Buffer,
      ContentType: "text/csv",
      Metadata: { a: "b" },
      ACL: "private" as const,
    });
    const [ours, theirs] = await server.both(
      (client) => client.upload(params(), { partSize }),
      (client) => new Upload({ client, params: params(), partSize }).done(),
    );
    expect(ours).toEqual(theirs);
  }
});
