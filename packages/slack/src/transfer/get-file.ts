import {
  classifyStatus,
  cutBody,
  peek,
  peekText,
  readResponse,
  sendRequest,
  type Attempt,
  type Failure,
  type Input,
  type Plan,
} from "@org/integration-core/adapter";
import { checkInput } from "../request/check-input.js";
import type { SlackConnection } from "../request/connect.js";
import { credentialOf } from "../request/plan.js";
import { locate, mayHaveToken } from "./file-location.js";

/** A reply that holds the file. Call `checkSize` once it has all come. */
export interface FileReply {
  readonly response: Response;
  readonly checkSize: (bytes: number) => void;
}

const MAX_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const SIGN_IN: Failure = {
  kind: "Unauthenticated",
  code: "SignInPage",
  message:
    "a sign-in page came in place of the file. The token must be valid, have files:read, and be in a channel that has the file.",
};

/** Redirects are followed here, since not every fetch drops the token at another host. */
async function follow(attempt: Attempt, first: URL, token: string, connection: SlackConnection): Promise<Response> {
  for (let [url, hops] = [first, 0]; ; hops++) {
    const headers = mayHaveToken(url, connection) ? { authorization: `Bearer ${token}` } : {};
    const response = await sendRequest(attempt, url.href, { headers, redirect: "manual" }, connection.fetch);
    if (response.status === 200) return response;
    await readResponse(attempt, response);
    const location = REDIRECTS.has(response.status) && response.headers.get("location");
    const next = location && hops < MAX_REDIRECTS ? URL.parse(location, url.href) : null;
    if (!next || !/^https?:$/.test(next.protocol))
      throw attempt.fail(classifyStatus({ status: response.status, headers: response.headers, body: "" }));
    if (next.searchParams.has("redir")) throw attempt.fail(SIGN_IN);
    url = next;
  }
}

/** The sign-in page comes with a 200. A file that is itself a page can be told from it only by its size. */
function checkPage(attempt: Attempt, { headers }: Response, file: unknown): FileReply["checkSize"] {
  const [mimetype, size] = [peekText(file, "mimetype"), peek(file, "size")];
  const isPage = /^\s*text\/html/i.test(headers.get("content-type") ?? "") && !headers.has("content-disposition");
  // A canvas is served as a page, whose size is not the file object's.
  if (!isPage || mimetype === "application/vnd.slack-docs") return () => {};
  const checkSize = (bytes: number): void => {
    if (typeof size === "number" && bytes !== size) throw attempt.fail(SIGN_IN);
  };
  const mayBePage = mimetype === undefined ? typeof size === "number" : mimetype === "text/html";
  if (!mayBePage && peek(file, "filetype") !== "html") throw attempt.fail(SIGN_IN);
  if (headers.has("content-length") && !headers.has("content-encoding"))
    checkSize(Number(headers.get("content-length")));
  return checkSize;
}

/** A body that is ended by closing the connection looks whole wherever it was cut. */
function checkUnframed(attempt: Attempt, { headers }: Response, size: unknown, bytes: number): void {
  const isFramed = headers.has("content-length") || headers.has("transfer-encoding");
  if (!isFramed && headers.get("connection") === "close" && typeof size === "number" && bytes < size)
    throw attempt.fail(cutBody(`${bytes} of ${size} bytes came`));
}

/** The plan for a file's bytes. `input` holds the `file`, and the call's `token` if it has one. */
export function getFile<T>(
  input: Input,
  connection: SlackConnection,
  consume: (attempt: Attempt, reply: FileReply) => Promise<T>,
): Plan<T> {
  const ownToken = checkInput("files.info", { token: input.token }, connection);
  const url = locate(input.file, connection);
  return {
    effect: "read",
    scopes: ["url_private"],
    isTransfer: true,
    sockets: connection.sockets,
    credential: credentialOf(ownToken, connection),
    classify: classifyStatus,
    async attempt(attempt) {
      const response = await follow(attempt, url, ownToken ?? connection.token ?? "", connection);
      const checkPageSize = checkPage(attempt, response, input.file);
      const checkSize = (bytes: number): void => {
        checkPageSize(bytes);
        checkUnframed(attempt, response, peek(input.file, "size"), bytes);
      };
      return consume(attempt, { response, checkSize });
    },
  };
}
