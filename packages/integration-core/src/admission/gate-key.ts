/** A gate's name, here and in a shared store. The braces keep one credential's keys in one Redis Cluster slot. */
export const gateKey = (credentialId: string, scope: string): string => `{${credentialId}}:${scope}`;

export const scopeOf = (key: string): string => key.slice(key.indexOf("}:") + 2);
