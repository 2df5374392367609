import { startChild, type Child } from "./child.js";

/** Starts a server module, and gives its URL with it. */
export async function startServer(module: string, ...args: unknown[]): Promise<Child & { readonly url: string }> {
  const child = startChild(module);
  const { port } = await child.ask<{ port: number }>("start", ...args);
  return Object.assign(child, { url: `http://127.0.0.1:${port}` });
}

export async function openCaller(vendor: string, subject: string, url: string): Promise<Child> {
  const child = startChild("caller");
  await child.ask("open", vendor, subject, url);
  return child;
}
