import { once } from "node:events";
import { Agent } from "node:http";
import { createServer, type AddressInfo } from "node:net";
import { Readable } from "node:stream";
import { Worker } from "node:worker_threads";
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { freePort, json, onTheWire, serve, type Answer } from "@org/fault-server";
import { http, HttpResponse } from "msw";
import { setupServer } from "msw/node";
import { expect, onTestFinished, test, vi } from "vitest";
import { networkFailure } from "../errors/network-failure.js";
import { httpFetch } from "../http.js";

const ours = httpFetch();
const TEXT = "é".repeat(100_000);
const packed = (encoding: string, body: Uint8Array): Answer => ({ body, headers: { "content-encoding": encoding } });
const textOf = async (url: string, init?: RequestInit) => (await ours(url, init)).text();

function form() {
  const data = new FormData();
  data.set("file", new Blob(["bytes"]), "a.txt");
  return data;
}

test.each<[string, () => RequestInit]>([
  ["nothing", () => ({ method: "post" })],
  ["text", () => ({ method: "POST", body: "é", headers: { "X-Name": " café " } })],
  ["a part of some bytes", () => ({ method: "PUT", body: Buffer.from("abc").subarray(1) })],
  ["an ArrayBuffer", () => ({ method: "PUT", body: new Uint8Array([1, 2]).buffer })],
  ["a Blob", () => ({ method: "PUT", body: new Blob(["a"], { type: "a/b" }) })],
  ["a form", () => ({ method: "POST", body: form() })],
  ["a query", () => ({ method: "POST", body: new URLSearchParams({ a: "b c" }), headers: new Headers({ a: "b" }) })],
  ["a web stream", () => ({ method: "DELETE", body: new Blob([TEXT]).stream(), duplex: "half" })],
  [
    "a Node stream of known length",
    () => ({ method: "PUT", body: Readable.from(["a", "é"]), duplex: "half", headers: [["content-length", "3"]] }),
  ],
])("it sends %s as fetch does", async (_, init) => {
  using server = await serve(json({}));
  for (const each of [fetch, ours]) await (await each(`${server.url}/é?a=b#c`, init())).json();
  await (await ours(new Request(`${server.url}/é?a=b`, init()))).json();
  const [theirs, direct, asRequest] = server.requests.map(onTheWire).map(({ headers, ...rest }) => {
    const { "accept-encoding": _a, "accept-language": _b, "sec-fetch-mode": _c, ...compared } = headers;
    return { ...rest, headers: compared };
  });
  expect(direct).toEqual(theirs);
  expect(asRequest?.body).toBe(theirs?.body);
});

test("its reply reads like fetch's", async () => {
  using server = await serve([json({ a: 1 }, 201, { "x-a": "b" }), { status: 204 }]);
  const response = await ours(`${server.url}/a#b`);
  const copy = response.clone();
  for (const each of [response, copy]) {
    expect([each.ok, each.status, each.url, each.headers.get("X-A")]).toEqual([true, 201, `${server.url}/a`, "b"]);
    expect(await each.json()).toEqual({ a: 1 });
  }
  await expect(response.text()).rejects.toThrow(TypeError);
  expect((await ours(server.url)).body).toBeNull();
});

test.each<[string, Uint8Array]>([
  ["gzip", gzipSync(TEXT)],
  ["deflate", deflateSync(TEXT)],
  ["Deflate", deflateRawSync(TEXT)],
  ["br", brotliCompressSync(TEXT)],
  ["gzip, identity, br", brotliCompressSync(gzipSync(TEXT))],
])("it unpacks %s, and fails if that ends too soon", async (encoding, body) => {
  using server = await serve([
    packed(encoding, body),
    { ...packed(encoding, body), trickleMs: 1 },
    packed(encoding, new Uint8Array()),
    packed(encoding, body.subarray(0, body.length / 2)),
    { ...packed(encoding, body), fault: "cut" },
  ]);
  for (const wanted of [TEXT, TEXT, ""]) expect(await textOf(server.url)).toBe(wanted);
  await expect(textOf(server.url)).rejects.toThrow("unexpected end");
  await expect(textOf(server.url)).rejects.toThrow("aborted");
});

test("a redirect keeps credentials only within the origin", async () => {
  using other = await serve({ body: "there" });
  using server = await serve([
    { status: 307, headers: { location: "/again" } },
    { status: 302, headers: { location: other.url } },
  ]);
  const headers = { Authorization: "token a", cookie: "b", "content-type": "a/b" };
  const response = await ours(server.url, { method: "POST", body: "c", headers });
  expect([await response.text(), response.redirected, response.url]).toEqual(["there", true, `${other.url}/`]);
  expect(server.requests.map(onTheWire)[1]).toMatchObject({ body: "c", headers: { authorization: "token a" } });
  expect(other.requests[0]?.method).toBe("GET");
  expect(Object.keys(other.requests[0]?.headers ?? {}).join()).not.toMatch(/authorization|cookie|content/);
});

test.each<[string, RequestInit, string, number]>([
  ["/loop", {}, "too many", 21],
  ["/a", { redirect: "error" }, "unexpected redirect", 1],
  ["file:///a", {}, "not to a plain http", 1],
  ["/a", { method: "PUT", body: Readable.from(["a"]) }, "streamed body", 1],
])("a redirect to %s can fail (%#)", async (location, init, reason, sent) => {
  using server = await serve({ status: 307, headers: { location } });
  await expect(ours(server.url, init)).rejects.toMatchObject({ cause: { message: expect.stringContaining(reason) } });
  expect(server.requests).toHaveLength(sent);
});

test("an abort or a cancelled body closes the socket", async () => {
  using server = await serve([{ fault: "hang" }, { body: TEXT, fault: "stall" }]);
  await expect(ours(server.url, { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: "AbortError" });
  const [first, second] = [new AbortController(), new AbortController()];
  const hung = ours(server.url, { signal: first.signal });
  await vi.waitUntil(() => server.pending === 1);
  first.abort(new Error("enough"));
  await expect(hung).rejects.toThrow("enough");
  const stalled = (await ours(server.url, { signal: second.signal })).text();
  second.abort(new Error("enough"));
  await expect(stalled).rejects.toThrow("enough");
  await (await ours(server.url)).body?.cancel();
  await expect.poll(() => server.sockets()).toBe(0);
});

test("a source that fails, or has another length, fails the request", async () => {
  using server = await serve({});
  async function* broken() {
    yield Buffer.from("a");
    throw new Error("disk");
  }
  await expect(ours(server.url, { method: "PUT", body: broken() })).rejects.toThrow("fetch failed");
  for (const length of ["1", "3"]) {
    const init = { method: "PUT", body: Readable.from(["ab"]), headers: { "content-length": length } };
    await expect(ours(server.url, init)).rejects.toThrow("fetch failed");
  }
  expect(server.requests).toEqual([]);
});

test("core reads its failures as it reads fetch's", async () => {
  const url = `http://127.0.0.1:${await freePort()}`;
  const failure = (...args: Parameters<typeof fetch>) => ours(...args).catch(networkFailure);
  expect(await failure(url)).toMatchObject({ kind: "Network", code: "ECONNREFUSED", outcome: "not-applied" });
  for (const refused of [
    failure(url, { headers: { a: "b\r\nc: d" } }),
    failure(url, { body: "a" }),
    failure(url.replace("//", "//user:secret@")),
    failure("ftp://127.0.0.1"),
  ])
    expect(await refused).toMatchObject({ kind: "InvalidRequest" });

  const upgrader = createServer((socket) =>
    socket.resume().end("HTTP/1.1 101 Switching\r\nconnection: upgrade\r\nupgrade: a\r\n\r\n"),
  ).listen(0, "127.0.0.1");
  onTestFinished(() => void upgrader.close());
  await once(upgrader, "listening");
  expect(await failure(`http://127.0.0.1:${(upgrader.address() as AddressInfo).port}`)).toMatchObject({
    kind: "Network",
  });
});

test("it uses the given agent, and one socket for calls in turn", async () => {
  using server = await serve([json({}), json({}, 404), json({}), { status: 204 }]);
  const agent = new Agent({ keepAlive: true });
  const connect = vi.spyOn(agent, "createConnection");
  for (const given of [agent, () => agent, agent, agent]) await (await httpFetch({ agent: given })(server.url)).text();
  expect(connect).toHaveBeenCalledTimes(1);
  await expect.poll(() => Object.values(agent.freeSockets).flat()).toHaveLength(1);
});

test("when a kept socket is reset, a GET is sent again and a write is not", async () => {
  using server = await serve((_, index) => (index % 2 ? { fault: "reset" } : { body: "ok" }));
  expect([await textOf(server.url), await textOf(server.url)]).toEqual(["ok", "ok"]);
  await expect(ours(server.url, { method: "POST" })).rejects.toMatchObject({ cause: { code: "ECONNRESET" } });
  expect(server.requests.map(({ method }) => method)).toEqual(["GET", "GET", "GET", "POST"]);
});

test("a write avoids a socket that the server closed while this thread was busy", async () => {
  const closed = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(
    `const { parentPort, workerData } = require("node:worker_threads");
    const server = require("node:http").createServer((_, response) => response.end("ok"));
    server.listen(0, "127.0.0.1", () => parentPort.postMessage(server.address().port));
    parentPort.on("message", () => {
      server.closeIdleConnections();
      setTimeout(() => Atomics.store(workerData, 0, 1) && Atomics.notify(workerData, 0), 50);
    });`,
    { eval: true, workerData: closed },
  );
  onTestFinished(() => void worker.terminate());
  const url = `http://127.0.0.1:${(await once(worker, "message"))[0]}`;
  expect(await textOf(url, { method: "POST" })).toBe("ok");
  worker.postMessage("close");
  Atomics.wait(closed, 0, 0, 10_000);
  expect(await textOf(url, { method: "POST" })).toBe("ok");
});

test("msw intercepts it", async () => {
  const server = setupServer(
    http.post("https://127.0.0.1:9/echo", async ({ request }) => HttpResponse.text(await request.text())),
    http.get("https://127.0.0.1:9/lost", () => HttpResponse.error()),
  );
  server.listen({ onUnhandledRequest: "error" });
  onTestFinished(() => server.close());
  for (const body of ["a", Readable.from(["a"])])
    expect(await textOf("https://127.0.0.1:9/echo", { method: "POST", body })).toBe("a");
  await expect(ours("https://127.0.0.1:9/lost")).rejects.toThrow("fetch failed");
});
