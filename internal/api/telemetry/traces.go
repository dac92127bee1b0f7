package telemetry

import (
	"cmp"
	"context"
	"fmt"
	"net/http"
	"os"
	"strings"

	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/codes"
	"go.opentelemetry.io/otel/exporters/otlp/otlptrace/otlptracehttp"
	"go.opentelemetry.io/otel/propagation"
	"go.opentelemetry.io/otel/sdk/resource"
	sdktrace "go.opentelemetry.io/otel/sdk/trace"
	"go.opentelemetry.io/otel/trace"

	"example.com/tenantd/internal/base/fault"
)

// Traces exports spans over OTLP. No span holds a GraphQL document, a variable or an SQL argument.
type Traces struct {
	provider *sdktrace.TracerProvider
	tracer   trace.Tracer
}

// TracesFromEnv follows the standard OTEL_* variables. It returns nil unless they name an endpoint
// or the otlp exporter, so an unconfigured server sends nothing anywhere.
func TracesFromEnv(ctx context.Context, version string) (*Traces, error) {
	if wanted, err := tracesWanted(); !wanted {
		return nil, err
	}
	exporter, err := otlptracehttp.New(ctx)
	if err != nil {
		return nil, fmt.Errorf("set up the trace exporter: %w", err)
	}
	service, err := resource.New(ctx,
		resource.WithAttributes(attribute.String("service.name", "tenantd"), attribute.String("service.version", version)),
		resource.WithTelemetrySDK(), resource.WithFromEnv())
	if err != nil {
		return nil, fmt.Errorf("read OTEL_RESOURCE_ATTRIBUTES: %w", err)
	}
	provider := sdktrace.NewTracerProvider(sdktrace.WithBatcher(exporter), sdktrace.WithResource(service))
	return &Traces{provider: provider, tracer: provider.Tracer("example.com/tenantd")}, nil
}

func tracesWanted() (bool, error) {
	exporter := os.Getenv("OTEL_TRACES_EXPORTER")
	endpoint := cmp.Or(os.Getenv("OTEL_EXPORTER_OTLP_TRACES_ENDPOINT"), os.Getenv("OTEL_EXPORTER_OTLP_ENDPOINT"))
	protocol := cmp.Or(os.Getenv("OTEL_EXPORTER_OTLP_TRACES_PROTOCOL"), os.Getenv("OTEL_EXPORTER_OTLP_PROTOCOL"))
	switch {
	case strings.EqualFold(os.Getenv("OTEL_SDK_DISABLED"), "true"), exporter == "none", exporter == "" && endpoint == "":
		return false, nil
	case exporter != "" && exporter != "otlp":
		return false, fmt.Errorf("OTEL_TRACES_EXPORTER is %q: set it to otlp or none", exporter)
	case protocol == "grpc":
		return false, fmt.Errorf("OTEL_EXPORTER_OTLP_PROTOCOL is %q: set it to http/protobuf, with the collector's HTTP port", protocol)
	}
	return true, nil
}

// Close sends the spans that are still buffered. It does nothing on a nil receiver.
func (t *Traces) Close(ctx context.Context) error {
	if t == nil {
		return nil
	}
	return t.provider.Shutdown(ctx)
}

func (t *Traces) startRequest(ctx context.Context, header http.Header) context.Context {
	ctx = propagation.TraceContext{}.Extract(ctx, propagation.HeaderCarrier(header))
	ctx, _ = t.tracer.Start(ctx, "HTTP", trace.WithSpanKind(trace.SpanKindServer))
	return ctx
}

func (t *Traces) endRequest(r *http.Request, observed *request) {
	span := trace.SpanFromContext(r.Context())
	defer span.End()
	span.SetName(strings.TrimSpace(cmp.Or(r.Pattern, "HTTP") + " " + observed.operation))
	span.SetAttributes(
		attribute.String("http.request.method", r.Method),
		attribute.String("http.route", r.Pattern),
		attribute.Int("http.response.status_code", observed.status),
		attribute.String("tenantd.request_id", observed.id))
	status := observed.status
	for _, code := range observed.codes {
		span.SetAttributes(attribute.String("error.type", code))
		status = max(status, fault.Code(code).Status())
	}
	if status >= http.StatusInternalServerError {
		span.SetStatus(codes.Error, "")
	}
}
