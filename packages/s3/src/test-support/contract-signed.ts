import { GetObjectCommand, HeadObjectCommand, PutObjectCommand } from "@aws-sdk/client-s3";
import { orThrow } from "@org/integration-core";
import { expect, test } from "vitest";
import { createS3, type PresignPostInput } from "../index.js";
import type { Store } from "./store.js";

const Bucket = "contract";
const statusOf = async (url: string, init?: RequestInit) => (await fetch(url, init)).status;

/** What a browser sends: presigned URLs and POST forms. */
export function signedContract({ s3, options }: Store) {
  const object = { Bucket, Key: "signed ü?(1).txt" };
  const put = { method: "PUT", body: Buffer.from("by URL") };

  test("a presigned URL holds for its method, its key and its time", async () => {
    expect(await statusOf(orThrow(await s3().presign(new PutObjectCommand(object))), put)).toBe(200);
    const url = orThrow(await s3().presign(new GetObjectCommand(object)));
    expect(await (await fetch(url)).text()).toBe("by URL");
    for (const method of ["PUT", "DELETE", "HEAD"]) expect(await statusOf(url, { method })).toBe(403);
    expect(await statusOf(orThrow(await s3().presign(new HeadObjectCommand(object))))).toBe(403);
    expect(await statusOf(url.replace("signed", "other"))).toBe(403);
    const signingDate = new Date(Date.now() - 60_000);
    expect(
      await statusOf(orThrow(await s3().presign(new GetObjectCommand(object), { expiresIn: 1, signingDate }))),
    ).toBe(403);
  });

  test("a presigned URL holds for its signed headers", async () => {
    const command = new PutObjectCommand({ ...object, ContentType: "a/b", ContentLength: put.body.length });
    const url = orThrow(await s3().presign(command, { signableHeaders: new Set(["content-type"]) }));
    const headers = { "content-type": "a/b" };
    expect(await statusOf(url, { ...put, headers })).toBe(200);
    expect(await statusOf(url, put)).toBe(403);
    expect(await statusOf(url, { ...put, headers: { "content-type": "c/d" } })).toBe(403);
    expect(await statusOf(url, { ...put, headers, body: Buffer.from("longer than signed") })).toBe(403);
  });

  async function post(more: Partial<PresignPostInput>, changed: Record<string, string> = {}, client = s3()) {
    const { url, fields } = orThrow(await client.presignPost({ Bucket, Key: "forms/${filename}", ...more }));
    const form = new FormData();
    for (const [name, value] of Object.entries({ ...fields, ...changed })) form.set(name, value);
    form.set("file", new Blob(["form"]), "a.txt");
    return fetch(url, { method: "POST", body: form, redirect: "manual" });
  }

  test("a POST form stores its file and fields", async () => {
    expect((await post({ Fields: { "Content-Type": "a/b", "x-amz-meta-by": "me" } })).status).toBe(204);
    const stored = { Bucket, Key: "forms/a.txt" };
    expect(await s3().headObject(stored)).toBeSuccess({ ContentType: "a/b", Metadata: { by: "me" } });
    expect(await s3().readText(stored)).toBeSuccess("form");
    expect(await (await post({ Fields: { success_action_status: "201" } })).text()).toContain("<Key>forms/a.txt</Key>");
    const redirected = await post({ Fields: { success_action_redirect: "http://127.0.0.1/done" } });
    expect([redirected.status, redirected.headers.get("location")]).toEqual([
      303,
      expect.stringContaining("/done?bucket="),
    ]);
  });

  test("a POST form must keep to its policy", async () => {
    expect((await post({}, { key: "elsewhere" })).status).toBe(403);
    expect((await post({}, { "x-amz-meta-extra": "1" })).status).toBe(403);
    expect((await post({}, { "X-Amz-Signature": "0".repeat(64) })).status).toBe(403);
    expect((await post({ Expires: 1 }, {}, createS3({ ...options(), systemClockOffset: -60_000 }))).status).toBe(403);
    expect((await post({ Conditions: [["content-length-range", 1, 3]] })).status).toBe(400);
  });
}
