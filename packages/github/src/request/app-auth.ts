import { peekFields, peekText, trimmed } from "@org/integration-core/adapter";

interface TokenCache {
  get(key: string): string | undefined | Promise<string | undefined>;
  set(key: string, value: string): unknown;
}

export interface Installation {
  readonly id: number;
  /** The id that auth-app is given. */
  readonly alias: number;
}

const TOKEN_LIFE_MS = 59 * 60_000;
// As in auth-app.
const REPLICATION_MS = 5_000;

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
  readonly installation: Installation | undefined;
  #rejectedToken: string | undefined;
  #latest: { readonly token: string; readonly createdAt: number } | undefined;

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
    // An exchange that goes through the caller's own `request` would carry the alias to GitHub.
    const isInstallation = Boolean(fields.appId && fields.installationId) && fields.request === undefined;
    this.installation = isInstallation
      ? { id: Number(fields.installationId), alias: aliasOf(`${baseUrl} ${this.identity ?? crypto.randomUUID()}`) }
      : undefined;

    // SAFETY: this is auth-app's documented `cache` option.
    const tokens = cache as TokenCache | undefined;
    const isolated = this.installation && {
      installationId: this.installation.alias,
      cache: this.#withoutRejected(tokens ?? expiringCache()),
    };
    this.options = { ...fields, ...(tokens && { cache }), ...(log !== undefined && { log }), ...isolated };
  }

  /** Whether GitHub may not have heard of this token everywhere yet. */
  isNew(authorization: string | undefined): boolean {
    const latest = this.#latest;
    return (
      latest !== undefined &&
      authorization === `token ${latest.token}` &&
      Date.now() - latest.createdAt < REPLICATION_MS
    );
  }

  /** Drops an installation token that GitHub refused, which auth-app never does. True if the next request gets a new one. */
  reject(authorization: string | undefined): boolean {
    if (!this.installation || !authorization?.startsWith("token ")) return false;
    this.#rejectedToken = authorization.slice("token ".length);
    return true;
  }

  #withoutRejected(cache: TokenCache): TokenCache {
    const isRejected = (value: string | undefined): boolean =>
      this.#rejectedToken !== undefined && value?.startsWith(`${this.#rejectedToken}|`) === true;
    return {
      get: async (key) => {
        const value = await cache.get(key);
        return isRejected(value) ? undefined : this.#noted(value);
      },
      set: (key, value) => {
        if (isRejected(value)) this.#rejectedToken = undefined;
        this.#noted(value);
        return cache.set(key, value);
      },
    };
  }

  /** auth-app's cache entries start with the token and the time of its exchange. */
  #noted(entry: string | undefined): string | undefined {
    const [token, createdAt = ""] = entry?.split("|", 2) ?? [];
    if (token) this.#latest = { token, createdAt: Date.parse(createdAt) };
    return entry;
  }
}
