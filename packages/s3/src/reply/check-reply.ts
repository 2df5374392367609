import { classifyStatus, parseJson, type Failure, type Reply } from "@org/integration-core/adapter";
import { upperFirst, type Operation } from "../schema/operations.js";
import { classify } from "./classify.js";
import { rootOf } from "./xml-text.js";

// S3 sends their 200 before the work is done, and only then the result.
export const ANSWERS_EARLY: ReadonlySet<string> = new Set(["copyObject", "uploadPartCopy", "completeMultipartUpload"]);

function isExpectedRoot({ name, root: expected }: Operation, root: string): boolean {
  // Stores disagree on the roots of configuration documents, but not on those of results.
  if (!expected?.endsWith("Result")) return root.toLowerCase() !== "html";
  return (
    root === expected || root.startsWith(upperFirst(name)) || (root.startsWith("Copy") && expected.startsWith("Copy"))
  );
}

/** An object may be HTML too, but then it has a store's headers. */
export function isForeignPage(headers: Readonly<Record<string, string>>): boolean {
  const fromStore = (name: string): boolean => name === "etag" || name.startsWith("x-amz-");
  return /^text\/html/i.test(headers["content-type"] ?? "") && !Object.keys(headers).some(fromStore);
}

/** Why a 2xx is not the real thing, if it is not. The SDK would resolve most of these with `{}`. */
export function checkReply(operation: Operation, reply: Reply): Failure | undefined {
  const { name, replyBody } = operation;
  const body = reply.body.trim();
  if (body === "" && (replyBody === "none" || (operation.http[0] !== "GET" && !operation.root))) return undefined;
  const root = rootOf(body);
  if (root === "Error") return classify(reply, { operation: name });
  if (replyBody === "text") return parseJson(body) === undefined ? classifyStatus(reply) : undefined;
  if (ANSWERS_EARLY.has(name) && /^(<\?xml[^>]*>)?$/.test(body))
    return { kind: "Unavailable", message: "S3 gave up after it had begun to answer." };

  const end = body.slice(body.lastIndexOf("<"));
  const isWhole =
    root !== undefined && end.includes(root) && (end.startsWith("</") ? end.endsWith(">") : end.endsWith("/>"));
  return isWhole && isExpectedRoot(operation, root) ? undefined : classifyStatus(reply);
}
