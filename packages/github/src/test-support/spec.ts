import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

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

/** Every operation in GitHub's OpenAPI description. */
export const OPERATIONS = Object.entries<Node>(spec.paths).flatMap(([url, verbs]) =>
  Object.entries<Node>(verbs).map(([verb, operation]) => {
    const parameters: Node[] = (operation.parameters ?? []).map(resolve);
    return {
      route: `${verb.toUpperCase()} ${url}`,
      description: String(operation.description),
      parameterNames: parameters.map(({ name }) => String(name)),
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
