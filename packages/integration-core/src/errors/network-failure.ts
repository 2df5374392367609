import type { Failure } from "./failure.js";
import { peek, peekList, peekText } from "./peek.js";

const NEVER_CONNECTED = /^(ECONNREFUSED|ENOTFOUND|EAI_\w+|UND_ERR_CONNECT_TIMEOUT|ERR_SOCKET_CONNECTION_TIMEOUT)$/;
const BAD_HANDSHAKE =
  /CERT|^UNABLE_TO_|^HOSTNAME_MISMATCH$|^ERR_SSL_(WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG|UNSUPPORTED_PROTOCOL)$/;
const UNSENDABLE_CODE =
  /^(ERR_INVALID_(CHAR|HTTP_TOKEN|PROTOCOL|URL)|ERR_HTTP_INVALID_HEADER_VALUE|ERR_UNESCAPED_CHARACTERS|UND_ERR_INVALID_ARG)$/;
const UNSENDABLE_TEXT =
  /invalid header (name|value)|to a ByteString|Failed to parse URL|method cannot have body|URL that includes credentials|HTTP method/;

/** The error and what lies under it, where fetch keeps the real reason. */
function causes(thrown: unknown): unknown[] {
  const chain = [thrown];
  for (const each of chain) {
    const under = peek(each, "cause") ?? peekList(each, "errors")[0];
    if (under !== undefined && chain.length < 6) chain.push(under);
  }
  return chain;
}

function describe(thrown: unknown): { root: unknown; code: string | undefined; text: string } {
  const chain = causes(thrown);
  const root = chain.findLast((each) => peekText(each, "code")) ?? chain.at(-1);
  const code = peekText(root, "code");
  return {
    root,
    code,
    text: peekText(root, "message") ?? code ?? peekText(thrown, "message") ?? "the transport gave no reason",
  };
}

/** Reads a throw from a transport. Only a fault that comes before the connection proves that nothing was sent. */
export function networkFailure(thrown: unknown): Failure {
  const { root, code = "", text } = describe(thrown);
  if (UNSENDABLE_CODE.test(code) || (!code && UNSENDABLE_TEXT.test(text))) {
    // Node's own message quotes the value, which may be a credential.
    return {
      kind: "InvalidRequest",
      message: "the URL, the method or a header holds something that HTTP cannot carry.",
    };
  }
  const badHandshake = BAD_HANDSHAKE.test(code) || /wrong version number/.test(text);
  const neverConnected =
    NEVER_CONNECTED.test(code) ||
    peek(root, "syscall") === "connect" ||
    /^bad port$|before secure TLS connection/.test(text);
  return {
    kind: "Network",
    code: code || undefined,
    message: badHandshake ? `${text}. Check the URL and the trusted certificates.` : text,
    transient: !badHandshake,
    outcome: badHandshake || neverConnected ? "not-applied" : "unknown",
    sdkError: root,
  };
}

/** Reads a throw from a body that had begun to arrive. */
export function cutBody(thrown: unknown): Failure {
  const { root, code, text } = describe(thrown);
  return { kind: "Network", code, message: `the reply was cut short: ${text}`, sdkError: root };
}
