import { json } from "@org/fault-server";
import { expect, test } from "vitest";
import { errorFromJSON, integrationError, toProblem } from "../index.js";
import { createAcmeTenants, start } from "../test-support/acme.js";
import { times } from "../test-support/match.js";
import "../vitest.js";
import { amendError } from "./amend-error.js";
import { bodyTexts } from "./find-secrets.js";
import { Redactor } from "./redactor.js";
import { safeCause } from "./safe-cause.js";

/** Every node links to every other, so there are more paths than could ever be walked. */
function graph(size: number) {
  const nodes = times(size, (id) => ({ id, links: [] as unknown[] }));
  for (const node of nodes) node.links.push(...nodes);
  return nodes[0];
}

const endless = (): object => ({
  get left() {
    return endless();
  },
  get right() {
    return endless();
  },
});

const HUGE = {
  "a dense graph": () => graph(40),
  "getters without end": endless,
  "a sparse array": () => Object.assign([], { length: 2 ** 32 - 1 }),
  "a large buffer": () => Buffer.alloc(2 ** 28),
  "one text many times": () => Array.from({ length: 50_000 }).fill("x".repeat(2 ** 20)),
};

test.each(Object.entries(HUGE))("an error that holds %s is built, and has JSON of a bounded size", async (_, make) => {
  const thrown = Object.assign(new Error("no"), { entity: make() });
  const pool = createAcmeTenants({ load: () => Promise.reject(thrown) });
  expect(await pool.for("a").read()).toFailWith("UnexpectedException", {
    cause: expect.objectContaining({ message: "no" }),
  });
  expect(JSON.stringify(integrationError("Conflict", { details: { entity: make() } })).length).toBeLessThan(2 ** 23);
});

test("a thrown value is kept as it is, unless it shows a secret or cannot be searched", () => {
  const redactor = new Redactor(["the-secret-token"], undefined);
  const harmless = Object.assign(new Error("no"), { entity: graph(40) });
  expect(safeCause(harmless, redactor)).toBe(harmless);
  for (const entity of [{ deep: [new Error("the-secret-token")] }, endless(), "x".repeat(2 ** 21)])
    expect(safeCause(Object.assign(new Error("no"), { entity }), redactor)).toEqual({ name: "Error", message: "no" });
});

test("a secret is removed wherever the cut falls, and when the server cut it short", () => {
  const secret = `S${"ecret+/".repeat(600)}`;
  const redactor = new Redactor([secret], /ghp_\w{8,}/g);
  for (let before = 1990; before < 2060; before++) {
    for (const shown of [secret, encodeURIComponent(secret), "ghp_ecretecretecret"])
      expect(redactor.clean(`${" ".repeat(before)}${shown}`).trim()).toMatch(/^(\[redacted\])?…?$/);
  }
  expect(redactor.clean(`got ${secret.slice(0, 100)}... instead`)).toBe("got [redacted]... instead");
});

test("when the work runs out, text is left out and never let through", () => {
  const texts = times(5_000, (index) => `${"the same licence header ".repeat(5)}${index} PRIVATE`);
  const redactor = new Redactor(texts, undefined);
  const cleaned = texts.slice(0, 200).map((text) => redactor.clean(text));
  expect(cleaned.join()).not.toContain("PRIVATE");
  expect(cleaned.at(-1)).toBe("[omitted]");
});

test("the texts of a body too large to parse are taken from the arguments", () => {
  const input = { title: "a customer's words", content: "x".repeat(2 ** 21) };
  expect(bodyTexts(JSON.stringify(input), input)).toContain("a customer's words");
});

test("every unknown outcome says so to the customer, once, however the error was made", async () => {
  using server = await start(json({}, 500));
  const called = (await server.acme.write()).match({ Ok: () => expect.unreachable(), Err: (error) => error });
  for (const error of [
    called,
    errorFromJSON(JSON.stringify(called)),
    errorFromJSON({ kind: "Timeout", message: "m", userMessage: "Stored.", outcome: "unknown" }),
    integrationError("Timeout"),
    integrationError("Conflict", { outcome: "unknown", userMessage: "Our own words." }),
    amendError(integrationError("NotFound"), { outcome: "unknown" }),
  ]) {
    expect(error.userMessage.match(/may have gone through/g)).toHaveLength(1);
    expect(toProblem(error)).toMatchObject({ outcome: "unknown", detail: error.userMessage });
  }
  const refused = amendError(called, { outcome: "not-applied" });
  expect(refused.userMessage).not.toContain("may have");
  expect(toProblem(refused)).not.toHaveProperty("outcome");
});
