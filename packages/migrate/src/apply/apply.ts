import { ts } from "ts-morph";
import { check, OUR_PACKAGES } from "../check/check.js";
import { findingAt, findingIn, inOrder, type Finding } from "../finding.js";
import type { Service } from "../service.js";
import { calleeName } from "../syntax.js";
import { findClients, type Client } from "./clients.js";
import { edited, moved } from "./edit.js";
import { Imports } from "./imports.js";
import { obstacleTo } from "./obstacles.js";
import { Rewrite } from "./rewrite.js";
import { VENDORS } from "./vendors.js";

const SDKS = new RegExp(`^(${VENDORS.map(({ sdk }) => sdk).join("|")})$`);

/** A mock of an SDK's module or class, which a moved client may no longer go through. */
function sdkMocks(service: Service, clients: readonly Client[]): Finding[] {
  const names = clients.flatMap(({ vendor }) => [vendor.sdk, ...vendor.classes]);
  return service
    .nodes()
    .filter(ts.isCallExpression)
    .filter((call) => /^(mock|doMock|mockClient|stub|spyOn)$/.test(calleeName(call) ?? ""))
    .filter((call) => names.includes(call.arguments[0]?.getText().replace(/^["'`]|["'`]$|\.prototype$/g, "") ?? ""))
    .map((call) =>
      findingAt(
        call,
        "This mocks the SDK, which a moved client may no longer use. Stub the adapter's method, or use its /testing mock.",
      ),
    );
}

/** The compiler's errors, by file and message, since their places move. */
function compileErrors(service: Service): Map<string, Finding> {
  const entries = service.errors().flatMap(({ file, start = 0, messageText }) => {
    const message = ts.flattenDiagnosticMessageText(messageText, "\n").split("\n")[0]?.slice(0, 200);
    return file
      ? [[`${file.fileName} ${message}`, findingIn(file, start, `This no longer compiles: ${message}`)] as const]
      : [];
  });
  return new Map(entries);
}

function afterwards(service: Service, before: ReadonlyMap<string, Finding>): Finding[] {
  const missing = service.unresolved(OUR_PACKAGES);
  const [file] = service.files;
  if (missing && file)
    return [
      findingIn(file, 0, `Install ${missing}, then run check: without its types, the catches cannot be checked.`),
    ];
  return [
    ...check(service),
    ...[...compileErrors(service)].flatMap(([key, finding]) => (before.has(key) ? [] : [finding])),
  ];
}

/** Moves every client that can be moved, in memory. Gives the files that changed, and what needs a person. */
export function apply(service: Service): { changed: string[]; left: Finding[] } {
  const missing = service.unresolved(SDKS);
  if (missing)
    throw new Error(`The types of ${missing} cannot be found, so its calls cannot be either. Install it first.`);
  const clients = findClients(service).map((client) => ({ client, obstacle: obstacleTo(service, client) }));
  const movable = clients.flatMap(({ client, obstacle }) => (obstacle ? [] : [client]));
  const imports = new Imports(service.checker);
  const rewrite = new Rewrite(service.checker, imports);
  for (const client of movable) rewrite.move(client);
  const notes = [...clients.flatMap(({ obstacle }) => obstacle ?? []), ...rewrite.notes, ...sdkMocks(service, movable)];
  const before = compileErrors(service);

  const edits = [...rewrite.edits, ...imports.edits()];
  const editsIn = (path: string): typeof edits => edits.filter(({ file }) => file.fileName === path);
  const changed = [...new Set(edits.map(({ file }) => file.fileName))].toSorted();
  const texts = changed.map((path) => [path, edited(service.fileAt(path).text, editsIn(path))] as const);
  const placed = notes.map((note) => ({ ...note, position: moved(note.position, editsIn(note.path)) }));
  for (const [path, text] of texts) service.replace(path, text);
  const left = placed.map(({ path, position, message }) => findingIn(service.fileAt(path), position, message));
  return { changed, left: inOrder([...left, ...afterwards(service, before)]) };
}
