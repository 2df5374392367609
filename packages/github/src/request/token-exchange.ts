import {
  BufferedReply,
  classifyStatus,
  cutBody,
  Halt,
  networkFailure,
  parseJson,
  peek,
  peekText,
  type Attempt,
  type Failure,
  type Fetch,
} from "@org/integration-core/adapter";
import { classify } from "../reply/classify.js";
import type { Installation } from "./app-auth.js";

const EXCHANGE = /\/app\/installations\/(\d+)\/access_tokens$/;
// GitHub gives up on a request after 10 s.
const TIMEOUT_MS = 15_000;
const BAD_KEY = /privateKey|keyData|asn1|DECODER|PKCS|Invalid character|secretOrPrivateKey/i;

function exchangeFailed(failure: Failure): Failure {
  // The installation is gone or was never this app's, which says nothing about the caller's repository.
  const kind = ["NotFound", "InvalidRequest", "Conflict"].includes(failure.kind) ? "Unauthenticated" : failure.kind;
  return {
    ...failure,
    kind,
    message: `the app's token exchange failed: ${failure.message}`,
    details: { ...failure.details, step: "token-exchange" },
  };
}

/** Reads a throw from before the call itself was sent. */
export function explainExchange(thrown: unknown): Failure | undefined {
  const cause = peek(thrown, "cause");
  if (cause instanceof Halt) return exchangeFailed(cause.failure);
  const status = peek(thrown, "response", "status");
  if (typeof status === "number") {
    const headers = { get: (name: string) => peekText(thrown, "response", "headers", name) };
    const body = JSON.stringify({ message: peekText(thrown, "response", "data", "message") });
    return exchangeFailed({
      ...classify({ status, headers, body }),
      status,
      requestId: headers.get("x-github-request-id"),
    });
  }
  const message = peekText(thrown, "message") ?? "";
  if (message.includes("installationId option is required"))
    return { kind: "MissingIntegration", message: "this call needs auth.installationId." };
  if (!BAD_KEY.test(message)) return undefined;
  return {
    kind: "Unauthenticated",
    code: "MalformedCredential",
    message: "auth.privateKey is not a usable key. Copy the whole PEM file.",
  };
}

/** The requests that an `authStrategy` makes on its own, which ignore the call's signal and report as the call's failure. */
export class TokenExchange {
  readonly #baseUrl: string;
  readonly #installation: Installation | undefined;
  readonly #fetch: Fetch | undefined;
  readonly #inFlight = new Set<AbortController>();
  readonly #calls = new Set<Attempt>();

  constructor(baseUrl: string, installation: Installation | undefined, fetch: Fetch | undefined) {
    this.#baseUrl = baseUrl;
    this.#installation = installation;
    this.#fetch = fetch;
  }

  /** Makes a call. Calls share an exchange, so it is aborted only when none is left waiting. */
  async run<T>(attempt: Attempt, request: () => Promise<T>): Promise<T> {
    this.#calls.add(attempt);
    attempt.signal.addEventListener("abort", () => {
      this.#calls.delete(attempt);
      if ([...this.#calls].every(({ sent }) => sent)) for (const exchange of this.#inFlight) exchange.abort();
    });
    try {
      return await request();
    } catch (thrown) {
      const failure = attempt.sent ? undefined : explainExchange(thrown);
      throw failure ? new Halt(failure) : thrown;
    } finally {
      this.#calls.delete(attempt);
    }
  }

  readonly fetch = async (url: string, init: RequestInit): Promise<Response> => {
    const asked = EXCHANGE.exec(url)?.[1];
    const isExchange = asked !== undefined;
    const id = Number(asked) === this.#installation?.alias ? this.#installation.id : asked;
    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort(), TIMEOUT_MS);
    this.#inFlight.add(controller);
    let response: Response | undefined;
    let reply: BufferedReply;
    try {
      // Our own URL has the real id, and the API's host also when the call is an upload.
      response = await (this.#fetch ?? fetch)(
        isExchange ? `${this.#baseUrl}/app/installations/${id}/access_tokens` : url,
        {
          ...init,
          redirect: "manual",
          signal: controller.signal,
        },
      );
      reply = new BufferedReply(response.status, response.headers);
      reply.bytes = new Uint8Array(await response.arrayBuffer());
    } catch (thrown) {
      if (controller.signal.aborted) throw new Halt({ kind: "Timeout", message: "no reply in time." });
      throw new Halt(response ? cutBody(thrown) : networkFailure(thrown));
    } finally {
      clearTimeout(timer);
      this.#inFlight.delete(controller);
    }
    // auth-app would cache an empty token.
    if (isExchange && reply.status < 400 && !peekText(parseJson(reply.body), "token")) {
      throw new Halt({ ...classifyStatus(reply), status: reply.status });
    }
    return new Response(reply.bytes.length > 0 ? reply.bytes : null, response);
  };
}
