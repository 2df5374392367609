import { Octokit } from "@octokit/rest";

/** An endpoint's verb and URL template. */
export interface Route {
  readonly method: string;
  readonly url: string;
  readonly isUpload?: boolean;
  /** Octokit wraps the methods that it has renamed. */
  readonly isAlias?: boolean;
}

export type SdkMethod = ((params: object) => Promise<unknown>) & {
  endpoint: { DEFAULTS: { method: string; url: string; baseUrl: string } };
};

/** Octokit's methods by name. */
export function methodsOf(octokit: Octokit): Record<string, Record<string, SdkMethod | undefined> | undefined> {
  // SAFETY: every member of every namespace is an endpoint method.
  return octokit.rest as unknown as Record<string, Record<string, SdkMethod>>;
}

let catalogue: Octokit | undefined;
const methods = (): ReturnType<typeof methodsOf> => methodsOf((catalogue ??= new Octokit()));

export const namespaces = (): string[] => Object.keys(methods());

// Object.keys would make Octokit build every method of the namespace.
export const namesIn = (namespace: string): string[] => Reflect.ownKeys(methods()[namespace] ?? {}).map(String);

export function routeOf(namespace: string, name: string): Route | undefined {
  const method = methods()[namespace]?.[name];
  const defaults = method?.endpoint?.DEFAULTS;
  return (
    defaults && {
      method: defaults.method,
      url: defaults.url,
      isUpload: defaults.baseUrl.includes("//uploads."),
      isAlias: method?.name === "withDecorations",
    }
  );
}

let everyRoute: Map<string, Route> | undefined;

/** Each operation's name with its route. */
export function allRoutes(): ReadonlyMap<string, Route> {
  return (everyRoute ??= new Map(
    namespaces().flatMap((namespace) =>
      namesIn(namespace).flatMap((name): [string, Route][] => {
        const route = routeOf(namespace, name);
        return route ? [[`${namespace}.${name}`, route]] : [];
      }),
    ),
  ));
}
