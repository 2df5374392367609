import type { MockRequest } from "@org/integration-core/testing";

/** A browser's upload. */
export interface PostForm {
  /** By lower-case name. */
  readonly fields: ReadonlyMap<string, string>;
  readonly file: Buffer | undefined;
}

export interface S3Request extends MockRequest {
  readonly method: string;
  readonly query: URLSearchParams;
  readonly url: URL;
  /** With those that came in a presigned query, a trailer or a form. */
  readonly headers: Headers;
  /** As a signature covers them. */
  readonly sentHeaders: Headers;
  readonly form?: PostForm;
}
