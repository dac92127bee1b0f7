// Package telemetry tells an operator what the server is doing: structured logs, Prometheus
// metrics and OpenTelemetry traces, tied together by a request id.
package telemetry

import (
	"context"
	"io"
	"log/slog"

	"go.opentelemetry.io/otel/trace"
)

// NewLogger writes JSON lines if format is "json" and key=value text otherwise. A record that is
// logged with a request's context carries its request id, and its trace id if it has one.
func NewLogger(w io.Writer, format string, level slog.Leveler) *slog.Logger {
	options := &slog.HandlerOptions{Level: level}
	batch, _ := w.(*Batch)
	if format == "json" {
		return slog.New(withRequest{slog.NewJSONHandler(w, options), batch})
	}
	return slog.New(withRequest{slog.NewTextHandler(w, options), batch})
}

type withRequest struct {
	slog.Handler
	batch *Batch // It may be nil.
}

func (h withRequest) Handle(ctx context.Context, record slog.Record) error {
	if id := RequestID(ctx); id != "" {
		record.AddAttrs(slog.String("request_id", id))
	}
	if span := trace.SpanContextFromContext(ctx); span.IsValid() {
		record.AddAttrs(slog.String("trace_id", span.TraceID().String()))
	}
	if h.batch != nil && record.Level >= slog.LevelWarn {
		defer h.batch.Flush()
	}
	return h.Handler.Handle(ctx, record)
}

func (h withRequest) WithAttrs(attrs []slog.Attr) slog.Handler {
	return withRequest{h.Handler.WithAttrs(attrs), h.batch}
}

func (h withRequest) WithGroup(name string) slog.Handler {
	return withRequest{h.Handler.WithGroup(name), h.batch}
}
