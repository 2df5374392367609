import { peekFields, peekText, trimmed } from "@org/integration-core/adapter";

interface TokenCache {
  get(key: string): string | undefined | Promise<string | undefined>;
  set(key: string, value: string): unknown;
}

const TOKEN_LIFE_MS = 59 * 60_000;

function expiringCache(): TokenCache {
  const tokens = new Map<string, { value: string; expiresAt: number }>();
  return {
    get: (key) => ((tokens.get(key)?.expiresAt ?? 0) > Date.now() ? tokens.get(key)?.value : undefined),
    set: (key, value) => tokens.set(key, { value, expiresAt: Date.now() + TOKEN_LIFE_MS }),
  };
}

/**
 * auth-app shares exchanges across the process by installation id alone, so one app can get another's token.
 * It is given this number instead, which covers the whole credential. `TokenExchange` puts the real id back.
 */
function aliasOf(credential: string): number {
  const hash = process.getBuiltinModule("node:crypto").createHash("sha256");
  return hash.update(credential).digest().readUIntBE(0, 6) + 1;
}

/** The options for an `authStrategy`, arranged to close the gaps of @octokit/auth-app. */
export class AppAuth {
  readonly options: unknown;
  readonly identity: string | undefined;
  readonly secrets: (string | undefined)[];
  readonly installationId: number | undefined;
  #rejectedToken: string | undefined;

  constructor(auth: unknown, baseUrl: string) {
    const { cache, log, ...fields } = peekFields(auth);
    for (const [name, value] of Object.entries(fields)) {
      if (typeof value === "string") fields[name] = trimmed(value) ?? "";
    }
    const values = Object.values(fields);
    // A function or an object can hide what tells two credentials apart.
    const nameable =
      values.some((value) => typeof value === "string") && !values.some((value) => value instanceof Object);
    this.identity = nameable ? JSON.stringify(fields) : undefined;
    this.secrets = ["privateKey", "clientSecret", "token", "refreshToken"].map((name) => peekText(fields, name));
    this.installationId = fields.appId && fields.installationId ? Number(fields.installationId) : undefined;

    // SAFETY: this is auth-app's documented `cache` option.
    const tokens = cache as TokenCache | undefined;
    const isolated = this.installationId !== undefined && {
      installationId: aliasOf(`${baseUrl} ${this.identity ?? crypto.randomUUID()}`),
      cache: this.#withoutRejected(tokens ?? expiringCache()),
    };
    this.options = { ...fields, ...(tokens && { cache }), ...(log !== undefined && { log }), ...isolated };
  }

  /** Drops an installation token that GitHub refused, which auth-app never does. True if the next request gets a new one. */
  reject(authorization: string | undefined): boolean {
    if (this.installationId === undefined || !authorization?.startsWith("token ")) return false;
    this.#rejectedToken = authorization.slice("token ".length);
    return true;
  }

  #withoutRejected(cache: TokenCache): TokenCache {
    const isRejected = (value: string | undefined): boolean =>
      this.#rejectedToken !== undefined && value?.startsWith(`${this.#rejectedToken}|`) === true;
    return {
      get: async (key) => {
        const value = await cache.get(key);
        return isRejected(value) ? undefined : value;
      },
      set: (key, value) => {
        if (isRejected(value)) this.#rejectedToken = undefined;
        return cache.set(key, value);
      },
    };
  }
}
