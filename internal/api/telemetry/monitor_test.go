package telemetry_test

import (
	"bytes"
	"context"
	"encoding/hex"
	"encoding/json"
	"io"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"
	"github.com/vektah/gqlparser/v2/parser"

	"example.com/tenantd/internal/api/telemetry"
)

// observe sends one request, which fails with IN_USE, through monitor and returns its log line.
func observe(t *testing.T, monitor telemetry.Monitor, query string, header http.Header) map[string]any {
	t.Helper()
	doc, err := parser.ParseQuery(&ast.Source{Input: query})
	require.NoError(t, err)
	mux := http.NewServeMux()
	mux.HandleFunc("/graphql", func(_ http.ResponseWriter, r *http.Request) {
		telemetry.RecordOperation(r.Context(), doc.Operations[0], gqlerror.List{{Extensions: map[string]any{"code": "IN_USE"}}})
	})
	var log bytes.Buffer
	monitor.Logger = telemetry.NewLogger(&log, "json", slog.LevelInfo)
	monitor.Client = func(context.Context) netip.Addr { return netip.IPv6Loopback() }
	w, r := httptest.NewRecorder(), httptest.NewRequestWithContext(t.Context(), http.MethodGet, "/graphql?variables=s3cret", nil)
	r.Header = header
	monitor.Wrap(mux).ServeHTTP(w, r)

	var line map[string]any
	require.NotContains(t, log.String(), "s3cret")
	require.NoError(t, json.Unmarshal(log.Bytes(), &line))
	require.Equal(t, w.Header().Get(telemetry.RequestIDHeader), line["request_id"])
	return line
}

func TestOnlyAWellFormedRequestIDIsKept(t *testing.T) {
	t.Parallel()
	line := observe(t, telemetry.Monitor{}, `{plans}`, http.Header{telemetry.RequestIDHeader: {"proxy-17"}})
	require.Subset(t, line, map[string]any{"request_id": "proxy-17", "operation": "plans", "code": "IN_USE", "client": "::1"})

	line = observe(t, telemetry.Monitor{}, `{plans}`, http.Header{telemetry.RequestIDHeader: {`a" level="ERROR`}})
	require.Regexp(t, `^\w{26}$`, line["request_id"])
}

func TestClientsCannotChooseMetricLabels(t *testing.T) {
	t.Parallel()
	metrics := telemetry.NewMetrics()
	for _, query := range []string{`query Chosen{chosen:plans}`, `{__typename plans again:plans}`, `{plans me}`, `{...Chosen}`} {
		observe(t, telemetry.Monitor{Metrics: metrics}, query, nil)
	}
	w := httptest.NewRecorder()
	metrics.Handler().ServeHTTP(w, httptest.NewRequestWithContext(t.Context(), http.MethodGet, "/metrics", nil))
	require.Contains(t, w.Body.String(), `tenantd_http_requests_total{route="/graphql",status="200"} 4`)
	require.Contains(t, w.Body.String(), `tenantd_graphql_errors_total{code="IN_USE",operation="plans"} 2`)
	require.Contains(t, w.Body.String(), `tenantd_graphql_duration_seconds_count{operation="multiple"} 2`)
	require.Contains(t, w.Body.String(), "tenantd_http_requests_in_flight 0")
	require.NotRegexp(t, `(?i)"chosen"`, w.Body.String())
}

func TestTracesFollowTheStandardVariables(t *testing.T) {
	exported := make(chan []byte, 1)
	collector := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		exported <- body
	}))
	defer collector.Close()
	t.Setenv("OTEL_EXPORTER_OTLP_TRACES_ENDPOINT", collector.URL)
	t.Setenv("OTEL_SERVICE_NAME", "tenantd-eu")
	traces, err := telemetry.TracesFromEnv(t.Context(), "test")
	require.NoError(t, err)

	const traceID = "4142434445464748494a4b4c4d4e4f50"
	line := observe(t, telemetry.Monitor{Traces: traces}, `{plans}`, http.Header{"Traceparent": {"00-" + traceID + "-0000000000000001-01"}})
	require.Equal(t, traceID, line["trace_id"])
	require.NoError(t, traces.Close(t.Context()))
	spans := <-exported
	require.Contains(t, hex.EncodeToString(spans), traceID)
	require.Contains(t, string(spans), "/graphql plans")
	require.Contains(t, string(spans), "tenantd-eu")
	require.NotContains(t, string(spans), "s3cret")

	t.Setenv("OTEL_SDK_DISABLED", "true")
	traces, err = telemetry.TracesFromEnv(t.Context(), "test")
	require.NoError(t, err)
	require.Nil(t, traces)
}
