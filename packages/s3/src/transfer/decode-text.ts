import { Halt, invalidInput } from "@org/integration-core/adapter";

const MARKS: readonly (readonly [hex: string, encoding: string])[] = [
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["efbbbf", "utf-8"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];

const HAS_NUL =
  'the object has NUL characters: it is binary, or UTF-16 without a byte-order mark. Pass { encoding: "utf-16le" } or "utf-16be", or use readBytes.';

const undecodable = (message: string): Halt => new Halt({ kind: "HttpException", code: "UndecodableText", message });

/** The standard name of an encoding, or `undefined` if it is not one that Node knows. */
function standardName(label: string | undefined): string | undefined {
  try {
    // The standard reads "ascii" as windows-1252, which would garble the UTF-8 that is often so labelled.
    return label && new TextDecoder(label.replace(/^(us-)?ascii$/i, "utf-8").replace(/^utf16/i, "utf-16")).encoding;
  } catch {
    return undefined;
  }
}

export function checkEncoding(label: unknown): string | undefined {
  const name = typeof label === "string" ? standardName(label) : undefined;
  if (label !== undefined && !name)
    throw invalidInput("encoding", 'is not known. Use a name such as "utf-8", "utf-16le" or "windows-1252".');
  return name;
}

function decode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // In one go, some versions of Node read windows-1252 as Latin-1, and lose the euro sign and curly quotes.
    return encoding === "utf-8" ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Decodes by the byte-order mark, else the `encoding` option, else the declared charset, else as UTF-8. It never guesses. */
export function decodeText(bytes: Uint8Array, option: string | undefined, contentType: string | undefined): string {
  const start = Buffer.from(bytes.subarray(0, 4)).toString("hex");
  const marked = MARKS.find(([hex]) => start.startsWith(hex))?.[1];
  const charset = /;\s*charset\s*=\s*["']?([\w.:-]+)/i.exec(contentType ?? "")?.[1];
  const declared = /^utf-?16$/i.test(charset ?? "") && bytes[0] === 0 ? "utf-16be" : standardName(charset);
  const encoding = marked ?? option ?? declared ?? "utf-8";
  if (encoding.startsWith("utf-32"))
    throw undecodable("the object is UTF-32, which is not supported. Save it as UTF-8.");
  if (start.startsWith("1f8b08"))
    throw undecodable(
      "the object is compressed with gzip, which its ContentEncoding does not say. Use readBytes and unpack it.",
    );

  const text = decode(bytes, encoding);
  // Every byte is valid windows-1252, so advising that for UTF-16 would turn an error into garbage.
  const looksWide = !encoding.startsWith("utf-16") && bytes.includes(0);
  if (text === undefined && looksWide) throw undecodable(HAS_NUL);
  if (text === undefined)
    throw undecodable(
      `the object is not valid ${encoding}. Pass its encoding, such as { encoding: "windows-1252" }, or use readBytes.`,
    );
  if (!marked && !option) {
    if (text.includes("\0")) throw undecodable(HAS_NUL);
    if (/^(windows|iso)-/.test(encoding) && (decode(bytes, "utf-8") ?? text) !== text) {
      throw undecodable(
        `the object declares ${encoding}, but its bytes are valid UTF-8. Pass the encoding that is right.`,
      );
    }
  }
  return text.replace(/^\uFEFF+/, "");
}
