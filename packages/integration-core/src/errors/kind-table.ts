import type { ErrorKind, Outcome } from "./kinds.js";

interface KindFacts {
  readonly transient: boolean;
  readonly outcome: Outcome;
  /** For the service's own reply. Never 401, which would sign the customer out. */
  readonly status: number;
  readonly title: string;
  readonly advice: (vendor: string) => string;
}

const refused = { transient: false, outcome: "not-applied" } as const;
const passing = { transient: true, outcome: "unknown" } as const;
const unclear = { transient: false, outcome: "unknown" } as const;

export const KIND_TABLE: Readonly<Record<ErrorKind, KindFacts>> = {
  MissingIntegration: {
    ...refused,
    status: 424,
    title: "Integration not connected",
    advice: (v) => `${v} is not connected yet. Connect it in your settings to use this feature.`,
  },
  MissingData: {
    ...refused,
    status: 422,
    title: "Information missing",
    advice: () => "Some information is missing. Add it and try again.",
  },
  Unauthenticated: {
    ...refused,
    status: 424,
    title: "Integration needs reconnecting",
    advice: (v) => `The connection to ${v} no longer works. Reconnect it in your settings.`,
  },
  Forbidden: {
    ...refused,
    status: 403,
    title: "Access not granted",
    advice: (v) => `${v} did not allow this. Ask an administrator to grant access.`,
  },
  RateLimited: {
    ...refused,
    transient: true,
    status: 429,
    title: "Too many requests",
    advice: (v) => `${v} is receiving too many requests. Wait a little and try again.`,
  },
  NotFound: {
    ...refused,
    status: 404,
    title: "Not found",
    advice: (v) => `${v} could not find this. Check that it exists and is shared with this integration.`,
  },
  Conflict: {
    ...refused,
    status: 409,
    title: "Conflict",
    advice: (v) => `${v} cannot do this in the item's current state. Check the item and try again.`,
  },
  InvalidRequest: {
    ...refused,
    status: 422,
    title: "Request not accepted",
    advice: (v) => `${v} could not accept this request. Check what you entered and try again.`,
  },
  Unavailable: {
    ...passing,
    status: 503,
    title: "Integration unavailable",
    advice: (v) => `${v} is having trouble right now. Try again in a few minutes.`,
  },
  Network: {
    ...passing,
    status: 502,
    title: "Integration unreachable",
    advice: (v) => `${v} could not be reached. Try again in a few minutes.`,
  },
  Timeout: {
    ...passing,
    status: 504,
    title: "Integration timed out",
    advice: (v) => `${v} took too long to answer. Try again in a few minutes.`,
  },
  Cancelled: {
    ...unclear,
    status: 499,
    title: "Cancelled",
    advice: () => "The request was cancelled. Start it again if you still need it.",
  },
  HttpException: {
    ...unclear,
    status: 502,
    title: "Unexpected answer",
    advice: (v) => `${v} gave an unexpected answer. Contact support if this keeps happening.`,
  },
  UnexpectedException: {
    ...unclear,
    status: 500,
    title: "Unexpected error",
    advice: () => "Something went wrong on our side. Contact support if this keeps happening.",
  },
};

export function isKind(value: unknown): value is ErrorKind {
  return typeof value === "string" && Object.hasOwn(KIND_TABLE, value);
}
