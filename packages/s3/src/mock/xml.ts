import { peek, peekList } from "@org/integration-core/adapter";
import { unescapeXml } from "../reply/xml-text.js";
import { isInBody, type Member } from "../schema/shape.js";

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

export interface Element {
  readonly name: string;
  readonly tag: string;
  readonly children: Element[];
  text: string;
}

export const escapeXml = (text: string): string =>
  text.replace(/[&<>"\r\n\t]/g, (special) => `&#${special.charCodeAt(0)};`);
export const toText = (value: unknown): string => (typeof value === "string" ? value : JSON.stringify(value));
const nameOf = ({ name, traits }: Member): string => traits.xmlName ?? name;

/** Enough of XML for what S3 clients send: elements, attributes and text. */
export function parseXml(xml: string): Element | undefined {
  const document: Element = { name: "", tag: "", children: [], text: "" };
  const open = [document];
  for (const [tag, closing, name, text] of xml.matchAll(/<\?[^>]*>|<(\/?)([^\s/>]+)[^>]*>|([^<]+)/g)) {
    const parent = open.at(-1) ?? document;
    if (text !== undefined) parent.text += unescapeXml(text);
    else if (closing) open.pop();
    else if (name) {
      const element = { name, tag, children: [], text: "" };
      parent.children.push(element);
      if (!tag.endsWith("/>")) open.push(element);
    }
  }
  return document.children[0];
}

export function fromText({ shape }: Member, text: string): unknown {
  if (shape.type === "number") return Number(text);
  if (shape.type === "boolean") return text === "true";
  if (shape.type === "list") return text.split(",").map((item) => item.trim());
  return shape.type === "date" ? new Date(text) : text;
}

export function fromXml(member: Member, element: Element): unknown {
  const { shape } = member;
  if (shape.type === "list") return element.children.map((child) => fromXml(shape.item, child));
  if (shape.type !== "structure") return fromText(member, element.text);
  const fields = shape.members.filter(isInBody).flatMap((field): [string, unknown][] => {
    const found = element.children.filter(({ name }) => name === nameOf(field));
    const attribute = field.traits.xmlAttribute
      ? new RegExp(` ${nameOf(field)}="([^"]*)"`).exec(element.tag)?.[1]
      : undefined;
    if (!found[0]) return attribute === undefined ? [] : [[field.name, attribute]];
    return [[field.name, fromXml(field, field.traits.xmlFlattened ? { ...element, children: found } : found[0])]];
  });
  return Object.fromEntries(fields);
}

export function toXml(member: Member, value: unknown, name = nameOf(member)): string {
  const { shape, traits } = member;
  if (value === undefined || value === null) return "";
  if (shape.type === "list") {
    const items = peekList(value)
      .map((item) => toXml(shape.item, item, traits.xmlFlattened ? name : undefined))
      .join("");
    return traits.xmlFlattened ? items : `<${name}>${items}</${name}>`;
  }
  if (shape.type !== "structure")
    return `<${name}>${escapeXml(value instanceof Date ? value.toISOString() : toText(value))}</${name}>`;
  const given = shape.members.filter((field) => isInBody(field) && peek(value, field.name) !== undefined);
  const attributes = given.map((field) =>
    field.traits.xmlAttribute ? ` ${nameOf(field)}="${escapeXml(String(peek(value, field.name)))}"` : "",
  );
  const children = given.map((field) => (field.traits.xmlAttribute ? "" : toXml(field, peek(value, field.name))));
  return `<${name}${attributes.join("")}>${children.join("")}</${name}>`;
}
