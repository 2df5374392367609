import { runScript } from "@org/fault-server";
import { expect, test } from "vitest";

// With no token every call fails at once. Each case has a client of its own, so that a report names it.
const PRELUDE = `
  import * as core from "@org/integration-core";
  import { createSlack } from "@org/integration-slack";
  const { all, allAsync, collect, fx, orThrow, partitionAsync, recover, traverse, zipAsync } = core;
  const client = (name) => createSlack({ policy: { onIgnored: (error) => console.log(name + " " + error.kind) } });`;

/** The code of each case, and how many reports it is due. */
const CASES = {
  dropped: ["await call()", 1],
  unawaited: ["call()", 1],
  mapped: ["await call().map(String).andThen(call)", 1],
  resultMapped: ["(await call()).map(String)", 1],
  thenned: ["await call().then(() => true, () => false)", 1],
  promiseAll: ["await Promise.all([call(), call()])", 2],
  allDropped: ["await allAsync([call(), call()])", 2],
  fxDropped: ["await fx(async function* () { yield* call() })", 1],
  otherKind: ["await recover(call(), { NotFound: () => 1 })", 1],
  partitionDropped: ["await partitionAsync([call()])", 1],
  pagesDropped: ['for await (const page of slack.paginate("users.list")) {}', 1],
  collectDropped: ['await collect(slack.paginate("users.list"), (page) => page.members)', 1],
  jobDropped: ['await slack.filesUploadV2({ content: "a", filename: "a" })', 1],
  read: ["(await call()).isErr", 0],
  mappedRead: ["(await call().map(String)).map(String).isOk", 0],
  readThenMapped: ["const task = call(); (await task).isOk; await task.map(String)", 0],
  logged: ["process.getBuiltinModule('util').inspect(await call())", 0],
  thrown: ["try { orThrow(await call()) } catch {}", 0],
  matched: ["await call().match({ Resolved() {}, Rejected() {} })", 0],
  inspected: ["await call().inspectRejected(() => {})", 0],
  recovered: ["await recover(call(), { MissingIntegration: () => 1 })", 0],
  fxRead: ["(await fx(async function* (bind) { yield* bind(call()) })).isOk", 0],
  allRead: ["(await allAsync([call(), call()])).isOk", 0],
  syncAllRead: ["all([await call(), await call()]).isOk", 0],
  zipRead: ["(await zipAsync(call(), call(), () => 1)).isOk", 0],
  traverseRead: ["(await traverse([1, 2], call)).isOk", 0],
  partitionRead: ["(await partitionAsync([call(), call()])).value", 0],
  pagesRead: ['for await (const page of slack.paginate("users.list")) page.isErr', 0],
  jobRead: ['(await slack.filesUploadV2({ content: "a", filename: "a" })).isErr', 0],
};

test("each failure that nobody looked at is reported once, by the time the process ends", async () => {
  const cases = Object.entries(CASES).map(
    ([name, [code]]) => `{ const slack = client("${name}"); const call = () => slack.auth.test(); ${code}; }`,
  );
  const { stdout, stderr } = await runScript(PRELUDE + cases.join("\n"));
  const due = Object.entries(CASES).flatMap(([name, [, count]]) => Array(count).fill(`${name} MissingIntegration`));
  expect([stderr, stdout.split("\n").toSorted()]).toEqual(["", due.toSorted((a, b) => (a < b ? -1 : 1))]);
});

test("a collected failure is reported while the process runs, and one that is still held is not", async () => {
  const { stdout } = await runScript(
    `${PRELUDE}
    const held = await allAsync([client("first").auth.test(), client("second").auth.test()]);
    await (async () => void (await client("dropped").auth.test()))();
    for (let round = 0; round < 5; round++) {
      await new Promise((resolve) => setTimeout(resolve, 10));
      gc();
    }
    console.log("held", held.isErr);`,
    ["--expose-gc"],
  );
  expect(stdout).toBe("dropped MissingIntegration\nheld true");
});

test("process.exit reports too, and a listener that throws harms nothing", async () => {
  const { stdout, exit } = await runScript(`${PRELUDE}
    await createSlack({ policy: { onIgnored() { throw new Error("listener") } } }).auth.test();
    await client("last").auth.test();
    process.exit(0);`);
  expect([stdout, exit]).toEqual(["last MissingIntegration", 0]);
});

test("when it is off, a Result is plain and the process has no listener", async () => {
  const { stdout } = await runScript(`${PRELUDE}
    const result = await createSlack().auth.test();
    console.log(process.getBuiltinModule("util").types.isProxy(result), process.listenerCount("beforeExit"));`);
  expect(stdout).toBe("false 0");
});
