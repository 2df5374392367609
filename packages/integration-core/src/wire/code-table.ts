import type { Failure } from "../errors/failure.js";

/** What a vendor's code means. */
export type Verdict = Pick<Failure, "kind" | "transient" | "outcome">;

/**
 * Gives a look-up from rows of a verdict and its codes: names apart by whitespace, or a pattern.
 * A name outranks any pattern, and the first pattern wins.
 * @example const verdictOf = codeTable([[{ kind: "NotFound" }, "no_user no_team"], [{ kind: "Conflict" }, /^already_/]]);
 */
export function codeTable(
  rows: readonly (readonly [Verdict, string | RegExp])[],
): (code: string | undefined) => Verdict | undefined {
  const byName = new Map(
    rows.flatMap(([verdict, codes]) =>
      typeof codes === "string" ? codes.split(/\s+/).map((code) => [code, verdict] as const) : [],
    ),
  );
  return (code) =>
    code === undefined
      ? undefined
      : (byName.get(code) ?? rows.find(([, codes]) => typeof codes !== "string" && codes.test(code))?.[0]);
}
