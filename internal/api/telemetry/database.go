package telemetry

import (
	"context"
	"strings"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/codes"
	"go.opentelemetry.io/otel/trace"

	"example.com/tenantd/internal/db/postgres"
)

const maxStatementLength = 2000

// Statement starts the span of an SQL statement within a sampled request, and returns its end.
func (t *Traces) Statement(ctx context.Context, sql string) func(error) {
	if !trace.SpanFromContext(ctx).IsRecording() {
		return func(error) {}
	}
	sql = strings.TrimSpace(sql)
	verb, _, _ := strings.Cut(sql, " ")
	_, span := t.tracer.Start(ctx, strings.TrimSpace(verb), trace.WithSpanKind(trace.SpanKindClient), trace.WithAttributes(
		attribute.String("db.system.name", "postgresql"),
		attribute.String("db.query.text", strings.ToValidUTF8(sql[:min(len(sql), maxStatementLength)], ""))))
	return func(err error) {
		if err != nil {
			span.SetStatus(codes.Error, "") // The message can quote a value; the log has it.
		}
		span.End()
	}
}

// WatchPool reports the state of the connection pool at each scrape.
func (m *Metrics) WatchPool(stat func() postgres.Stat) {
	add := promauto.With(m.registry)
	gauge := func(name, help string, value func() int) {
		add.NewGaugeFunc(prometheus.GaugeOpts{Name: name, Help: help}, func() float64 { return float64(value()) })
	}
	gauge("tenantd_db_connections_in_use", "Connections that are running a statement or a transaction.", func() int { return stat().InUse })
	gauge("tenantd_db_connections_idle", "Open connections that are free.", func() int { return stat().Idle })
	gauge("tenantd_db_connections_max", "The most connections that the pool opens.", func() int { return stat().Max })
	add.NewCounterFunc(
		prometheus.CounterOpts{Name: "tenantd_db_wait_seconds_total", Help: "Time spent waiting for a connection."},
		func() float64 { return stat().Waited.Seconds() })
}
