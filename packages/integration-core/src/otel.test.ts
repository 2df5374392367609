import { SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import {
  AggregationTemporality,
  InMemoryMetricExporter,
  MeterProvider,
  PeriodicExportingMetricReader,
} from "@opentelemetry/sdk-metrics";
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node";
import { json } from "@org/fault-server";
import { expect, test } from "vitest";
import { openTelemetry } from "./otel.js";
import { start } from "./test-support/acme.js";

test("each call is one client span under its caller's, and one duration", async () => {
  const exporter = new InMemorySpanExporter();
  new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
  const reader = new PeriodicExportingMetricReader({
    exporter: new InMemoryMetricExporter(AggregationTemporality.CUMULATIVE),
  });
  const meterProvider = new MeterProvider({ readers: [reader] });
  using server = await start(({ url }) => json({}, url.pathname === "/good" ? 200 : 500), {
    onEvent: openTelemetry({ meterProvider }),
  });

  const parents = await Promise.all(
    ["good", "bad"].map((path) =>
      trace.getTracer("test").startActiveSpan(path, async (span) => (await server.acme.read(path), span)),
    ),
  );

  const spans = parents.map((parent) =>
    exporter.getFinishedSpans().filter((span) => span.parentSpanContext?.spanId === parent.spanContext().spanId),
  );
  expect(spans).toMatchObject([
    [
      {
        name: "acme read",
        kind: SpanKind.CLIENT,
        status: { code: SpanStatusCode.UNSET },
        attributes: { "http.response.status_code": 200 },
      },
    ],
    [
      {
        status: { code: SpanStatusCode.ERROR },
        attributes: { "error.type": "Unavailable", "integration.attempts": 3 },
        events: [{ name: "retry" }, { name: "retry" }],
      },
    ],
  ]);
  const [metric] = (await reader.collect()).resourceMetrics.scopeMetrics[0]!.metrics;
  expect(metric?.descriptor).toMatchObject({ name: "rpc.client.call.duration", unit: "s" });
  expect(metric?.dataPoints.map(({ attributes }) => attributes["error.type"])).toEqual([undefined, "Unavailable"]);
  await meterProvider.shutdown();
});

test("a stale answer and time in line show in the metrics", async () => {
  const reader = new PeriodicExportingMetricReader({
    exporter: new InMemoryMetricExporter(AggregationTemporality.CUMULATIVE),
  });
  const meterProvider = new MeterProvider({ readers: [reader] });
  const policy = { onEvent: openTelemetry({ meterProvider }), cache: {}, concurrency: 1, retry: false } as const;
  using server = await start([json({}), json({}), json({}, 503)], policy);
  await Promise.all([server.acme.read("a"), server.acme.read("b")]);
  await server.acme.read("a");

  const [calls, waits] = (await reader.collect()).resourceMetrics.scopeMetrics[0]!.metrics;
  expect(calls?.dataPoints.map(({ attributes }) => attributes["integration.stale"])).toEqual([undefined, true]);
  expect(waits).toMatchObject({
    descriptor: { name: "integration.line.duration" },
    dataPoints: [{ value: { count: 1 } }],
  });
  await meterProvider.shutdown();
});

test("a keyed write's span says whether it was sent or found", () => {
  const attributes = {};
  const span = { setAttributes: (more) => Object.assign(attributes, more), end() {} };
  const listen = openTelemetry({ tracerProvider: { getTracer: () => ({ startSpan: () => span }) } });
  const call = { vendor: "acme", operation: "post", callId: 1 };
  listen({ ...call, type: "call-start" });
  listen({
    ...call,
    type: "call-end",
    durationMs: 1,
    attempts: 0,
    status: 200,
    error: undefined,
    stale: false,
    once: "found",
  });
  expect(attributes).toMatchObject({ "integration.once": "found" });
});
