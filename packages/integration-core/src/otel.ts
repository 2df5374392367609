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
  return "state" in event ? { "integration.state": event.state } : {};
}

/**
 * A listener that records one client span for each call, under the caller's span, and a histogram of durations.
 * @example createGitHub({ auth, policy: { onEvent: openTelemetry() } })
 */
export function openTelemetry(options: OpenTelemetryOptions = {}): (event: IntegrationEvent) => void {
  const spans = new Map<number, Span>();
  const histograms = new WeakMap<MeterProvider, Histogram>();

  // Looked up on use, since a meter taken before the SDK starts would stay a no-op.
  function durations(): Histogram {
    const provider = options.meterProvider ?? metrics.getMeterProvider();
    const histogram =
      histograms.get(provider) ??
      provider.getMeter(SCOPE).createHistogram("rpc.client.call.duration", {
        unit: "s",
        description: "Duration of a call to a third-party API, with its retries and waits.",
        advice: { explicitBucketBoundaries: BUCKETS },
      });
    histograms.set(provider, histogram);
    return histogram;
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
      "integration.outcome": error?.outcome,
      "integration.request_id": error?.requestId,
      "integration.stale": event.stale,
    });
    if (error) span?.setStatus({ code: SpanStatusCode.ERROR, message: error.message });
    span?.end();
    durations().record(event.durationMs / 1000, { ...identity, ...errorType });
  };
}
