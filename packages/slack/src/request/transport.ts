import {
  BufferedReply,
  failureOf,
  readResponse,
  sendRequest,
  unpack,
  type Attempt,
  type Fetch,
  type Input,
} from "@org/integration-core/adapter";
import type { FetchFunction, WebAPICallResult, WebClient } from "@slack/web-api";

/**
 * Ties each of WebClient's requests to its attempt. WebClient has no per-call signal, so the attempt's number travels
 * at the end of `slackApiUrl`, and our `fetch` takes it off. AsyncLocalStorage would slow the whole process.
 */
export class Transport {
  readonly #apiUrl: string;
  readonly #fetch: Fetch | undefined;
  readonly #client: WebClient;
  readonly #attempts = new Map<number, Attempt>();
  #lastNumber = 0;

  constructor(apiUrl: string, fetch: Fetch | undefined, createClient: (fetch: FetchFunction) => WebClient) {
    this.#apiUrl = apiUrl;
    this.#fetch = fetch;
    this.#client = createClient((url, init) => this.#send(String(url), init ?? {}));
  }

  async call(attempt: Attempt, method: string, args: Input): Promise<WebAPICallResult> {
    const number = ++this.#lastNumber;
    // The same client under another URL, which costs far less than a new one.
    const numbered: WebClient = Object.create(this.#client, { slackApiUrl: { value: `${this.#apiUrl}${number}/` } });
    this.#attempts.set(number, attempt);
    try {
      return await numbered.apiCall(method, args);
    } finally {
      this.#attempts.delete(number);
    }
  }

  async #send(url: string, init: RequestInit): ReturnType<FetchFunction> {
    const slash = url.indexOf("/", this.#apiUrl.length);
    const attempt = this.#attempts.get(Number(url.slice(this.#apiUrl.length, slash)));
    if (!attempt) throw new Error("WebClient made a request that belongs to no call.");
    const response = await sendRequest(attempt, this.#apiUrl + url.slice(slash + 1), init, this.#fetch);
    const isExport = response.status === 200 && response.headers.get("content-type") === "application/gzip";
    const read = await readResponse(attempt, response, isExport);
    if (isExport) await checkUnpackedSize(attempt);
    return read;
  }
}

/** WebClient unpacks an export without any limit, and one that is too long for a string ends the process. */
async function checkUnpackedSize(attempt: Attempt): Promise<void> {
  try {
    if (attempt.reply instanceof BufferedReply) await unpack(attempt, attempt.reply.bytes, "gzip");
  } catch (thrown) {
    throw attempt.fail(failureOf(thrown));
  }
}
