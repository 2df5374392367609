// More than an error keeps of any text.
const LONGEST_TEXT = 16_384;
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

export function unescapeXml(text: string): string {
  return text.replace(
    /&(?:#x([\da-f]{1,6})|#(\d{1,7})|(amp|lt|gt|quot|apos));/gi,
    (whole, hex?: string, decimal?: string, name?: string) => {
      if (name) return ENTITIES[name] ?? whole;
      const point = hex ? Number.parseInt(hex, 16) : Number(decimal);
      return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
    },
  );
}

/** The name of a document's root element, without its prefix. */
export function rootOf(xml: string): string | undefined {
  const start = xml.replace(/^\s*(<\?xml[^>]*>\s*)?(<!--[^]*?-->\s*)?/, "");
  return /^<(?:[\w.-]+:)?([\w.-]+)/.exec(start)?.[1];
}

/** The text of the first element called `name` in an error document. */
export function textOf(xml: string, name: string): string | undefined {
  const start = xml.indexOf(`<${name}>`);
  const end = start < 0 ? -1 : xml.indexOf(`</${name}>`, start);
  if (end < 0) return undefined;
  const text = xml
    .slice(start + name.length + 2, end)
    .trim()
    .slice(0, LONGEST_TEXT);
  return (/^<!\[CDATA\[([^]*)\]\]>$/.exec(text)?.[1] ?? unescapeXml(text)) || undefined;
}
