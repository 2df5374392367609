import { join } from "node:path";
import { scratchFolder } from "@org/fault-server";
import { startChild } from "./child.js";
import { startServer } from "./open-caller.js";
import { round } from "./stats.js";

const MiB = 2 ** 20;

interface Moved {
  readonly seconds: number;
  readonly peakBytes: number;
  readonly checksum: string;
}

export async function transfers(): Promise<void> {
  const rows = [];
  for (const size of [100, 1024]) {
    using scratch = scratchFolder();
    const folder = scratch.path;
    using store = await startServer("store", folder);
    using uploader = startChild("mover");
    using downloader = startChild("mover");
    using slowDownloader = startChild("mover");
    const upload = await uploader.ask<Moved>("upload", store.url, size * MiB);
    const download = await downloader.ask<Moved>("download", store.url, join(folder, "copy"));
    const slow = await slowDownloader.ask<Moved>("downloadSlowly", store.url);
    if (upload.checksum !== download.checksum || upload.checksum !== slow.checksum)
      throw new Error(`The ${size} MiB that came back differ from those sent.`);
    for (const [way, { seconds, peakBytes, checksum }] of Object.entries({
      upload,
      download,
      "download to a slow stream": slow,
    })) {
      rows.push({
        MiB: size,
        way,
        seconds: round(seconds, 1),
        "peak RSS, MiB": Math.round(peakBytes / MiB),
        sha256: checksum.slice(0, 12),
      });
    }
  }
  console.table(rows);
}
