import {
  metrics,
  SpanKind,
  SpanStatusCode,
  trace,
  type Attributes,
  type Histogram,
  type MeterProvider,
  type Span,
  type TracerProvider,
} from "@opentelemetry/api";
import type { IntegrationEvent } from "./contract/events.js";

const SCOPE = "@org/integration-core";
// The bounds that OpenTelemetry advises for a client's durations, and two more to reach our default deadline.
const BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10, 30, 60];

interface Histograms {
  readonly calls: Histogram;
  readonly waits: Histogram;
}

function createHistograms(provider: MeterProvider): Histograms {
  const create = (name: string, description: string): Histogram =>
    provider
      .getMeter(SCOPE)
      .createHistogram(name, { unit: "s", description, advice: { explicitBucketBoundaries: BUCKETS } });
  return {
    calls: create("rpc.client.call.duration", "Duration of a call to a third-party API, with its retries and waits."),
    waits: create("integration.line.duration", "Time that a call waited for a slot or a rate limit, if it had to."),
  };
}

export interface OpenTelemetryOptions {
  /** Default: the global one. */
  readonly tracerProvider?: TracerProvider | undefined;
  /** Default: the global one. */
  readonly meterProvider?: MeterProvider | undefined;
}

function eventAttributes(event: IntegrationEvent): Attributes {
  if (event.type === "retry")
    return {
      "error.type": event.error.kind,
      "integration.attempt": event.attempt,
      "integration.wait_ms": event.waitMs,
    };
  if (!("state" in event)) return {};
  return { "integration.state": event.state, ...("waitMs" in event && { "integration.wait_ms": event.waitMs }) };
}

/**
 * A listener that records one client span for each call, under the caller's span, and histograms of durations and of time in line.
 * @example createGitHub({ auth, policy: { onEvent: openTelemetry() } })
 */
export function openTelemetry(options: OpenTelemetryOptions = {}): (event: IntegrationEvent) => void {
  const spans = new Map<number, Span>();
  const histograms = new WeakMap<MeterProvider, Histograms>();

  // Looked up on use, since a meter taken before the SDK starts would stay a no-op.
  function currentHistograms(): Histograms {
    const provider = options.meterProvider ?? metrics.getMeterProvider();
    const current = histograms.get(provider) ?? createHistograms(provider);
    histograms.set(provider, current);
    return current;
  }

  return (event) => {
    const identity = { "rpc.system.name": event.vendor, "rpc.method": event.operation };
    if (event.type === "call-start") {
      const tracer = (options.tracerProvider ?? trace).getTracer(SCOPE);
      const attributes = { ...identity, ...(event.tenant === undefined ? {} : { "integration.tenant": event.tenant }) };
      spans.set(
        event.callId,
        tracer.startSpan(`${event.vendor} ${event.operation}`, { kind: SpanKind.CLIENT, attributes }),
      );
      return;
    }
    const span = spans.get(event.callId);
    if (event.type !== "call-end") return void span?.addEvent(event.type, eventAttributes(event));

    spans.delete(event.callId);
    const { error } = event;
    const errorType = error ? { "error.type": error.kind } : {};
    span?.setAttributes({
      ...errorType,
      "http.response.status_code": event.status,
      "integration.attempts": event.attempts,
      "integration.once": event.once,
      "integration.outcome": error?.outcome,
      "integration.request_id": error?.requestId,
      "integration.stale": event.stale,
      "integration.waited_ms": event.waitedMs,
    });
    if (error) span?.setStatus({ code: SpanStatusCode.ERROR, message: error.message });
    span?.end();
    const { calls, waits } = currentHistograms();
    const attributes = { ...identity, ...errorType, ...(event.stale && { "integration.stale": true }) };
    calls.record(event.durationMs / 1000, attributes);
    if (event.waitedMs) waits.record(event.waitedMs / 1000, attributes);
  };
}
