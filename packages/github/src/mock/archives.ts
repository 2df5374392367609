import { crc32, gzipSync } from "node:zlib";
import { Raw, text, type Context, type Handlers } from "./context.js";
import { found } from "./failures.js";
import { resolve } from "./git-store.js";
import { fullName, inUrl } from "./state.js";

// Both formats are written here, so that services do not install archivers for the sake of a mock.

const TAR_BLOCK = 512;
const TAR_NAME_BYTES = 100;
const FOLDER_MODE = 0o4_0755;

/** A folder's path ends in a slash. */
type Member = readonly [path: string, content: Buffer, mode: number];

function tarEntry(name: string, content: Buffer, mode: number, type: string, link = ""): Buffer {
  const header = Buffer.alloc(TAR_BLOCK);
  const octal = (value: number, at: number, digits: number): number =>
    header.write(value.toString(8).padStart(digits, "0"), at);
  header.write(name, 0, TAR_NAME_BYTES);
  octal(mode & 0o777, 100, 7);
  for (const ownerAt of [108, 116]) octal(0, ownerAt, 7);
  octal(content.length, 124, 11);
  octal(0, 136, 11);
  header.write(" ".repeat(8) + type + link, 148, 9 + TAR_NAME_BYTES);
  header.write("ustar\u000000", 257);
  octal(
    header.reduce((sum, byte) => sum + byte),
    148,
    7,
  );
  return Buffer.concat([header, content, Buffer.alloc(-content.length & (TAR_BLOCK - 1))]);
}

/** A pax record, which starts with its own length. */
function longName(path: string): Buffer {
  const record = ` path=${path}\n`;
  const bytes = Buffer.byteLength(record);
  const length = bytes + String(bytes + String(bytes).length).length;
  return tarEntry("pax_header", Buffer.from(length + record), 0o644, "x");
}

function tarMember([path, content, mode]: Member): Buffer[] {
  const name = Buffer.byteLength(path) > TAR_NAME_BYTES ? [longName(path)] : [];
  if (mode === 0o12_0000) return [...name, tarEntry(path, Buffer.of(), 0o777, "2", content.toString())];
  return [...name, tarEntry(path, content, mode, mode === FOLDER_MODE ? "5" : "0")];
}

const tarball = (members: readonly Member[]): Buffer =>
  gzipSync(Buffer.concat([...members.flatMap(tarMember), Buffer.alloc(2 * TAR_BLOCK)]));

/** Little-endian numbers, of the widths in bytes that the digits give. */
function pack(widths: string, ...values: number[]): Buffer {
  return Buffer.concat(
    values.map((value, index) => {
      const field = Buffer.alloc(Number(widths[index]));
      field.writeUIntLE(value, 0, field.length);
      return field;
    }),
  );
}

/** Stored, not compressed, with UTF-8 names and Unix modes. */
function zipball(members: readonly Member[]): Buffer {
  const [entries, directory]: [Buffer[], Buffer[]] = [[], []];
  let offset = 0;
  for (const [path, content, mode] of members) {
    const name = Buffer.from(path);
    const common = pack(
      "2222244422",
      20,
      0x800,
      0,
      0,
      0x21,
      crc32(content),
      content.length,
      content.length,
      name.length,
      0,
    );
    const entry = Buffer.concat([pack("4", 0x04_03_4b_50), common, name, content]);
    directory.push(pack("42", 0x02_01_4b_50, 0x314), common, pack("22244", 0, 0, 0, mode * 2 ** 16, offset), name);
    entries.push(entry);
    offset += entry.length;
  }
  const listing = Buffer.concat(directory);
  return Buffer.concat([
    ...entries,
    listing,
    pack("42222442", 0x06_05_4b_50, 0, 0, members.length, members.length, listing.length, offset, 0),
  ]);
}

function download(context: Context, extension: "tar.gz" | "zip"): Raw | Response {
  const { state, repo, input, request, headers } = context;
  const { sha, files } = found(resolve(repo, text(input.ref) || "HEAD"));
  const location = `${state.urls.archives}/${fullName(repo)}/legacy.${extension}/${inUrl(text(input.ref) || sha)}`;
  if (request.wantsRedirect && !request.isSigned) return new Response(null, { status: 302, headers: { location } });
  const root = `${repo.owner}-${repo.data.name}-${sha.slice(0, 7)}`;
  const members = new Map<string, Member>([[`${root}/`, [`${root}/`, Buffer.of(), FOLDER_MODE]]]);
  for (const [name, { content, mode }] of [...files].toSorted(([a], [b]) => (a < b ? -1 : 1))) {
    const path = `${root}/${name}`;
    for (const { index } of path.matchAll(/\//g))
      members.set(path.slice(0, index + 1), [path.slice(0, index + 1), Buffer.of(), FOLDER_MODE]);
    members.set(path, [path, content, Number.parseInt(mode, 8)]);
  }
  headers.set("content-disposition", `attachment; filename=${root}.${extension}`);
  const all = [...members.values()];
  return extension === "zip" ? new Raw(zipball(all), "application/zip") : new Raw(tarball(all), "application/x-gzip");
}

export const archives: Handlers = {
  "repos.downloadTarballArchive": (context) => download(context, "tar.gz"),
  "repos.downloadZipballArchive": (context) => download(context, "zip"),
};
