import { http, HttpResponse, type RequestHandler } from "msw";
import { summarizeThrown } from "../errors/summarize-thrown.js";
import { NotModelled } from "./not-modelled.js";

const VENDOR_KINDS = [
  "Unauthenticated",
  "Forbidden",
  "RateLimited",
  "NotFound",
  "Conflict",
  "InvalidRequest",
  "Unavailable",
  "HttpException",
] as const;
const FAIL_KINDS = [...VENDOR_KINDS, "Network", "Timeout", "LostReply"] as const;

/** What a vendor or the network can cause. `"LostReply"`: the write lands, then the connection drops. */
export type FailKind = (typeof FAIL_KINDS)[number];

export type VendorKind = (typeof VENDOR_KINDS)[number];

export interface FailOptions {
  /** Default: until `reset`. */
  readonly times?: number | undefined;
  /** For `RateLimited` and `Unavailable`. */
  readonly retryAfterMs?: number | undefined;
  /** The vendor's own code, in place of the usual one for the kind. */
  readonly code?: string | undefined;
}

export type DeepPartial<T> = T extends Date | Uint8Array | ArrayBuffer
  ? T
  : T extends object
    ? { [K in keyof T]?: DeepPartial<T[K]> }
    : T;

/** Each operation's name, with what it takes and what a reply to it holds. */
type Operations<O> = { readonly [N in keyof O]: { readonly input: unknown; readonly output: unknown } };

export type MockCall<O extends Operations<O>> = {
  [N in keyof O]: { readonly operation: N; readonly input: O[N]["input"] };
}[keyof O];

export interface Mock<O extends Operations<O>, Seed> {
  /** For `setupServer(...mock.handlers)`. */
  readonly handlers: RequestHandler[];
  /** Every request so far, failed ones too. */
  readonly calls: readonly MockCall<O>[];
  /** Adds to the state. */
  seed(seed: Seed): void;
  /** Answers an operation with this data, until `reset`. */
  reply<N extends keyof O>(
    operation: N,
    data: O[N]["output"] | ((input: O[N]["input"]) => O[N]["output"] | Promise<O[N]["output"]>),
  ): void;
  /** Fails an operation, or `"*"` for all, as the real vendor would. Earlier failures are used up first. */
  fail(operation: keyof O | "*", kind: FailKind, options?: FailOptions): void;
  /** Clears state, replies, failures and calls. */
  reset(): void;
}

export interface MockRequest {
  readonly operation: string;
  readonly input: Record<string, unknown>;
}

/** A vendor's side of a mock: its wire format and its state. */
export interface MockVendor<R extends MockRequest, State, Seed> {
  owns(url: URL): boolean;
  /** For requests that their URL alone does not show to be the vendor's. */
  alsoOwns?(request: Request, state: State): boolean;
  /** The name that calls are recorded under, or `undefined` if the SDK has no such operation. */
  nameOf(operation: string): string | undefined;
  read(request: Request): Promise<R>;
  newState(): State;
  seed(state: State, seed: Seed): void;
  /** Checks the credential, then answers with `replied` if there is one, else from the state; `undefined` if not modelled. */
  answer(state: State, request: R, replied: (() => Promise<unknown>) | undefined): Promise<Response | undefined>;
  fail(request: R, kind: VendorKind, options: FailOptions): Response;
  /** A failure that is not transient, and whose error shows `message`. */
  complain(request: R, message: string): Response;
}

/** What all mocks share: calls, replies, failures and the msw handler. */
export function createMock<O extends Operations<O>, Seed, R extends MockRequest, State>(
  vendor: MockVendor<R, State, Seed>,
): Mock<O, Seed> {
  const calls: MockRequest[] = [];
  const replies = new Map<string, unknown>();
  let failures: { operation: string; kind: FailKind; options: FailOptions; left: number }[] = [];
  let state = vendor.newState();

  function known(operation: PropertyKey): string {
    const name = vendor.nameOf(String(operation));
    if (name === undefined) throw new TypeError(`The SDK has no operation "${String(operation)}".`);
    return name;
  }

  async function answer(request: R): Promise<Response> {
    const { operation, input } = request;
    const reply = replies.get(operation);
    const replied = replies.has(operation)
      ? async (): Promise<unknown> => (typeof reply === "function" ? reply(input) : reply)
      : undefined;
    const lacking = (what: string): Response =>
      vendor.complain(request, `The mock does not model ${what}. Answer it with mock.reply("${operation}", data).`);
    try {
      return (await vendor.answer(state, request, replied)) ?? lacking(operation);
    } catch (thrown) {
      if (thrown instanceof NotModelled) return lacking(`${thrown.message} in ${operation}`);
      // msw would turn this into a 500, which the client retries and blames on the vendor.
      return vendor.complain(
        request,
        `The mock threw while answering ${operation}: ${summarizeThrown(thrown).message}`,
      );
    }
  }

  async function resolve({ request: raw }: { request: Request }): Promise<Response> {
    const request = await vendor.read(raw);
    calls.push({ operation: request.operation, input: request.input });
    const failure = failures.find(
      ({ operation, left }) => left > 0 && (operation === "*" || operation === request.operation),
    );
    if (!failure) return answer(request);
    failure.left--;
    if (failure.kind === "Timeout") return new Promise(() => {});
    if (failure.kind === "LostReply") await answer(request);
    return failure.kind === "Network" || failure.kind === "LostReply"
      ? HttpResponse.error()
      : vendor.fail(request, failure.kind, failure.options);
  }

  const owns = (request: Request): boolean =>
    vendor.owns(new URL(request.url)) || vendor.alsoOwns?.(request, state) === true;

  return {
    handlers: [http.all(({ request }) => owns(request), resolve)],
    // SAFETY: `read` names the operation and decodes its input as the SDK wrote it.
    calls: calls as unknown as MockCall<O>[],
    seed: (seed) => vendor.seed(state, seed),
    reply: (operation, data) => void replies.set(known(operation), data),
    fail(operation, kind, options = {}) {
      if (!FAIL_KINDS.includes(kind))
        throw new TypeError(`A vendor cannot cause "${kind}". Use one of ${FAIL_KINDS.join(", ")}.`);
      const { times = Infinity } = options;
      if (!(times >= 0)) throw new TypeError("times must be a number of 0 or more.");
      const name = operation === "*" ? "*" : known(operation);
      // One without an end would hide every later failure of its operation, so the later one replaces it.
      failures = [
        ...failures.filter((each) => each.operation !== name || each.left < Infinity),
        { operation: name, kind, options, left: times },
      ];
    },
    reset() {
      calls.length = 0;
      replies.clear();
      failures = [];
      state = vendor.newState();
    },
  };
}
