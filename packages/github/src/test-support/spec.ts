import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Ajv } from "ajv";
import formats from "ajv-formats";

// The package's own entry would load every edition of the description, some hundreds of megabytes.
const path = createRequire(import.meta.url).resolve("@octokit/openapi/generated/api.github.com.json");
const spec = JSON.parse(readFileSync(path, "utf8"));

type Node = ReturnType<typeof JSON.parse>;

const resolve = (node: Node): Node =>
  node?.$ref
    ? resolve(
        node.$ref
          .split("/")
          .slice(1)
          .reduce((parent: Node, key: string) => parent[key], spec),
      )
    : node;

/** The smallest value of a schema, with every property of the top two levels. */
export function sample(reference: Node, depth = 0): unknown {
  const schema = resolve(reference) ?? {};
  const [choice] = schema.oneOf ?? schema.anyOf ?? schema.allOf ?? [];
  if (choice && !schema.properties) return sample(choice, depth);
  if (schema.enum) return schema.enum[0];
  if (schema.type === "array") return depth > 1 ? [] : [sample(schema.items, depth + 1)];
  if (schema.type in SCALARS) return SCALARS[schema.type];
  const properties = Object.entries(depth > 1 ? {} : (schema.properties ?? {}));
  return Object.fromEntries(properties.map(([name, each]) => [name, sample(each, depth + 1)]));
}

const SCALARS: Record<string, unknown> = { string: "x", integer: 1, number: 1, boolean: false };

function propertiesOf(reference: Node): [string, Node][] {
  const schema = resolve(reference) ?? {};
  const choices: Node[] = [schema.oneOf, schema.anyOf, schema.allOf].flat().filter(Boolean);
  return [...Object.entries(schema.properties ?? {}), ...choices.flatMap(propertiesOf)];
}

/** The paths of the fields in a value that its schemas do not name. */
export function undocumented(references: Node[], value: unknown, at = ""): string[] {
  const schemas = references
    .map(resolve)
    .flatMap((each) => [each, each.oneOf, each.anyOf, each.allOf].flat().filter(Boolean).map(resolve));
  if (Array.isArray(value))
    return value.flatMap((item) =>
      undocumented(
        schemas.flatMap(({ items }) => items ?? []),
        item,
        at,
      ),
    );
  const properties = schemas.flatMap(propertiesOf);
  const isOpen = properties.length === 0 || schemas.some(({ additionalProperties }) => additionalProperties);
  if (typeof value !== "object" || value === null || isOpen) return [];
  return Object.entries(value).flatMap(([name, field]) => {
    const named = properties.filter(([each]) => each === name).map(([, schema]) => schema);
    return named.length === 0 ? [`${at}.${name}`] : undocumented(named, field, `${at}.${name}`);
  });
}

/** Every operation in GitHub's OpenAPI description. */
export const OPERATIONS = Object.entries<Node>(spec.paths).flatMap(([url, verbs]) =>
  Object.entries<Node>(verbs).map(([verb, operation]) => {
    const parameters: Node[] = (operation.parameters ?? []).map(resolve);
    return {
      route: `${verb.toUpperCase()} ${url}`,
      description: String(operation.description),
      parameterNames: parameters.map(({ name }) => String(name)),
      bodyNames: propertiesOf(resolve(operation.requestBody)?.content?.["application/json"]?.schema).map(
        ([name]) => name,
      ),
      pathParams: Object.fromEntries(
        parameters.filter((each) => each.in === "path").map(({ name, schema }) => [name, sample(schema)]),
      ),
      body: sample(resolve(operation.requestBody)?.content?.["application/json"]?.schema),
      responses: Object.entries<Node>(operation.responses).map(([status, response]) => ({
        status: Number(status),
        content: Object.entries<Node>(resolve(response).content ?? {}),
      })),
    };
  }),
);

/** OpenAPI 3.0's `nullable` as JSON Schema has it. */
const asJsonSchema = (schema: Node): Node =>
  JSON.parse(JSON.stringify(schema), (_key, node) => {
    if (typeof node?.nullable !== "boolean") return node;
    const { nullable, ...rest } = node;
    return nullable ? { anyOf: [{ type: "null" }, rest] } : rest;
  });

let ajv: Ajv | undefined;

/** How a value breaks a schema of the description. */
export function violations(schema: Node, value: unknown): string[] {
  if (!ajv) {
    ajv = new Ajv({ strict: false, allErrors: true, inlineRefs: false, validateSchema: false, logger: false });
    formats.default(ajv, ["date-time", "email"]);
    // Many of GitHub's "uri" fields are templates, or hold a bot's brackets.
    ajv.addFormat("uri", (text) => /^[a-z]+:\S+$/.test(text));
    const installation = structuredClone(spec.components.schemas.installation);
    // The description asks for a user and an enterprise at once. An account is one or the other.
    installation.properties.account = { anyOf: installation.properties.account.allOf };
    ajv.addSchema({ components: { schemas: asJsonSchema({ ...spec.components.schemas, installation }) } }, "spec");
  }
  const validate = ajv.compile(
    JSON.parse(JSON.stringify(asJsonSchema(schema)).replaceAll('"#/components', '"spec#/components')),
  );
  return validate(value) ? [] : validate.errors!.map(({ instancePath, message }) => `${instancePath} ${message}`);
}
