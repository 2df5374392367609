import type { Effect } from "@org/integration-core/adapter";

// Strings and comments come first, so that a word or a brace inside one is never taken for syntax.
const TOKEN = /"""(?:\\"""|[^])*?"""|"(?:\\.|[^"\\\n\r])*"|#[^\n\r]*|[@$]?[A-Za-z_]\w*|[{}()"]/g;

interface Definition {
  readonly keyword: string;
  readonly name: string | undefined;
}

/** The document's top-level definitions, or `undefined` if it does not scan. */
function definitions(document: string): Definition[] | undefined {
  const found: Definition[] = [];
  let words: string[] = [];
  let depth = 0;
  for (const [token] of document.matchAll(TOKEN)) {
    if (token === '"') return undefined;
    if (token === "{" && depth === 0) {
      found.push({ keyword: words[0] ?? "query", name: words[1] });
      words = [];
    }
    if (token === "{" || token === "(") depth++;
    else if (token === "}" || token === ")") depth--;
    else if (depth === 0 && /^\w/.test(token)) words.push(token);
  }
  return depth === 0 && words.length === 0 ? found : undefined;
}

/** A document reads only if the operation that will run is surely a query. */
export function graphqlEffect(document: unknown, operationName: unknown): Effect {
  const operations =
    (typeof document === "string" && definitions(document)?.filter(({ keyword }) => keyword !== "fragment")) || [];
  const chosen = operations.filter(({ name }) => !operationName || name === operationName);
  return chosen.length > 0 && chosen.every(({ keyword }) => keyword === "query") ? "read" : "write";
}
