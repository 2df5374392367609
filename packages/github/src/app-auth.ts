import {
  classifyStatus,
  cutBody,
  Halt,
  networkFailure,
  parseJson,
  peek,
  peekFields,
  peekText,
  trimmed,
  type Attempt,
  type Failure,
  type Fetch,
  type Reply,
} from "@org/integration-core/adapter";
import { classify } from "./classify.js";

interface TokenCache {
  get(key: string): string | undefined | Promise<string | undefined>;
  set(key: string, value: string): unknown;
}

const EXCHANGE = /\/app\/installations\/(\d+)\/access_tokens$/;
// GitHub gives up on a request after 10 s.
const EXCHANGE_TIMEOUT_MS = 15_000;
const TOKEN_LIFE_MS = 59 * 60_000;
const BAD_KEY = /privateKey|keyData|asn1|DECODER|PKCS|Invalid character|secretOrPrivateKey/i;

function expiringCache(): TokenCache {
  const tokens = new Map<string, { value: string; expiresAt: number }>();
  return {
    get: (key) => ((tokens.get(key)?.expiresAt ?? 0) > Date.now() ? tokens.get(key)?.value : undefined),
    set: (key, value) => tokens.set(key, { value, expiresAt: Date.now() + TOKEN_LIFE_MS }),
  };
}

/** The failure of a call whose token could not be had. The call itself was never sent. */
function exchangeFailed(failure: Failure): Failure {
  // The installation is gone or was never this app's, which says nothing about the caller's repository.
  const kind = ["NotFound", "InvalidRequest", "Conflict"].includes(failure.kind) ? "Unauthenticated" : failure.kind;
  return {
    ...failure,
    kind,
    outcome: "not-applied",
    message: `the app's token exchange failed: ${failure.message}`,
    details: { ...failure.details, step: "token-exchange" },
  };
}

/** Runs an `authStrategy`, and closes the gaps of @octokit/auth-app through its `cache` option and our `fetch`. */
export class AppAuth {
  readonly options: unknown;
  readonly identity: string | undefined;
  readonly secrets: (string | undefined)[];
  readonly #baseUrl: string;
  readonly #fetch: Fetch | undefined;
  #installation: { readonly id: string; readonly alias: number } | undefined;
  #rejectedToken: string | undefined;
  #waiting = 0;
  #exchanges = new AbortController();

  constructor(auth: unknown, baseUrl: string, fetch: Fetch | undefined) {
    this.#baseUrl = baseUrl;
    this.#fetch = fetch;
    const {
      cache,
      log: _log,
      ...fields
    }: Record<string, unknown> = typeof auth === "string" ? { token: auth } : peekFields(auth);
    for (const [name, value] of Object.entries(fields))
      if (typeof value === "string") fields[name] = trimmed(value) ?? "";
    const values = Object.values(fields).filter((value) => value !== undefined);
    // A function or an object can hide what tells two credentials apart.
    const nameable =
      values.some((value) => typeof value === "string") && values.every((value) => Object(value) !== value);
    this.identity = nameable ? JSON.stringify(fields) : undefined;
    this.secrets = ["privateKey", "clientSecret", "token", "refreshToken"].map((name) => peekText(fields, name));
    this.options = typeof auth === "string" ? fields.token : { ...peekFields(auth), ...fields };
    if (!fields.appId || !fields.installationId) return;
    // SAFETY: this is auth-app's documented `cache` option.
    const tokens = (cache ?? expiringCache()) as TokenCache;
    this.options = { ...peekFields(this.options), ...this.#isolate(String(Number(fields.installationId)), tokens) };
  }

  /**
   * auth-app shares exchanges across the process by installation id alone, so one app can get another's token.
   * It is given an alias that covers the whole credential, and `fetch` puts the real id back.
   */
  #isolate(id: string, cache: TokenCache): object {
    const hash = process.getBuiltinModule("node:crypto").createHash("sha256");
    const alias =
      hash
        .update(`${this.#baseUrl} ${this.identity ?? crypto.randomUUID()}`)
        .digest()
        .readUIntBE(0, 6) + 1;
    this.#installation = { id, alias };
    const evicting: TokenCache = {
      get: async (key) => {
        const value = await cache.get(key);
        return this.#rejectedToken && value?.startsWith(`${this.#rejectedToken}|`) ? undefined : value;
      },
      set: (key, value) => {
        if (value.startsWith(`${this.#rejectedToken}|`)) this.#rejectedToken = undefined;
        return cache.set(key, value);
      },
    };
    return { installationId: alias, cache: evicting };
  }

  /** Drops an installation token that GitHub refused. True if the next request will get a new one. */
  reject(authorization: string | undefined): boolean {
    if (!this.#installation || !authorization?.startsWith("token ")) return false;
    this.#rejectedToken = authorization.slice("token ".length);
    return true;
  }

  /** Makes a call. Calls share an exchange, so it is aborted only when none is left waiting. */
  async run<T>(attempt: Attempt, request: () => Promise<T>): Promise<T> {
    let left = false;
    const leave = (): void => {
      if (left) return;
      left = true;
      if (--this.#waiting > 0 || !attempt.signal.aborted) return;
      this.#exchanges.abort();
      this.#exchanges = new AbortController();
    };
    this.#waiting++;
    attempt.signal.addEventListener("abort", leave);
    try {
      return await request();
    } catch (thrown) {
      const failure = attempt.sent ? undefined : this.#explain(thrown);
      throw failure ? new Halt(failure) : thrown;
    } finally {
      leave();
    }
  }

  #explain(thrown: unknown): Failure | undefined {
    const cause = peek(thrown, "cause");
    if (cause instanceof Halt) return exchangeFailed(cause.failure);
    const status = peek(thrown, "response", "status");
    if (typeof status === "number") {
      const headers = { get: (name: string) => peekText(thrown, "response", "headers", name) };
      const data = peek(thrown, "response", "data");
      const body = JSON.stringify({ message: peekText(data, "message") });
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

  /** The fetch for requests that the strategy makes on its own. */
  readonly fetch = async (url: string, init: RequestInit): Promise<Response> => {
    const isExchange = EXCHANGE.test(url);
    // auth-app would also send the exchange for an upload to the upload host.
    const target =
      isExchange && this.#installation
        ? `${this.#baseUrl}/app/installations/${this.#installation.id}/access_tokens`
        : url;
    const controller = new AbortController();
    const { signal } = this.#exchanges;
    const abort = (): void => controller.abort();
    const timer = setTimeout(abort, EXCHANGE_TIMEOUT_MS);
    signal.addEventListener("abort", abort);
    let response: Response | undefined;
    let reply: Reply;
    try {
      response = await (this.#fetch ?? fetch)(target, { ...init, redirect: "manual", signal: controller.signal });
      reply = { status: response.status, headers: response.headers, body: await response.text() };
    } catch (thrown) {
      const failure = response ? cutBody(thrown) : networkFailure(thrown);
      throw new Halt(controller.signal.aborted ? { kind: "Timeout", message: "no reply in time." } : failure);
    } finally {
      clearTimeout(timer);
      signal.removeEventListener("abort", abort);
    }
    // auth-app would cache an empty token.
    if (isExchange && reply.status < 400 && !peekText(parseJson(reply.body), "token"))
      throw new Halt({ ...classifyStatus(reply), status: reply.status });
    return new Response(reply.body || null, response);
  };
}
