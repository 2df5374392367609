import type { DownloadOptions, Progress } from "../request/call-options.js";

/** A progress bar that breaks must not lose the transfer. */
export function reportProgress(options: DownloadOptions | undefined, progress: Progress): void {
  const report = async (): Promise<unknown> => options?.onProgress?.(progress);
  report().catch(() => {});
}
