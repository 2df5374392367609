export interface Address {
  readonly Bucket?: string;
  readonly Key?: string;
}

const AMAZON = /^(?:(.+)\.)?s3(?:[.-][\w.-]+)?\.amazonaws\.com(?:\.cn)?$/;

/** Finds the bucket and key in a URL of either style, or gives `undefined` for a URL that is not this store's. */
export function locator(endpoint: string | undefined): (url: URL) => Address | undefined {
  const base = endpoint === undefined ? undefined : new URL(endpoint);
  const prefix = base?.pathname.replace(/\/$/, "") ?? "";

  function bucketInHost({ host }: URL): string | undefined {
    if (!base) return AMAZON.test(host) ? (AMAZON.exec(host)?.[1] ?? "") : undefined;
    return `.${host}`.endsWith(`.${base.host}`) ? host.slice(0, -base.host.length).replace(/\.$/, "") : undefined;
  }

  return (url) => {
    const inHost = bucketInHost(url);
    if (inHost === undefined || !`${url.pathname}/`.startsWith(`${prefix}/`)) return undefined;
    const segments = url.pathname.slice(prefix.length + 1).split("/");
    const Bucket = inHost || decodeURIComponent(segments.shift() ?? "");
    const Key = decodeURIComponent(segments.join("/"));
    return { ...(Bucket && { Bucket }), ...(Key && { Key }) };
  };
}
