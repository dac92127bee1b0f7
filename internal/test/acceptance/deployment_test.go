package acceptance

import (
	"errors"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"syscall"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/pgtest"
)

func TestReplicasStartingTogetherSetUpTheDatabaseOnce(t *testing.T) {
	t.Parallel()
	config := app.DefaultConfig()
	config.DatabaseURL = pgtest.NewDatabase(t)
	require.NoError(t, errors.Join(together(6, func(int) error {
		replica, err := app.Open(t.Context(), config)
		if err != nil {
			return err
		}
		defer replica.Close()
		if _, err := replica.Keys.Signer(t.Context()); err != nil {
			return err
		}
		_, err = replica.Accounts.EnsureSuperuser(t.Context(), apitest.AdminEmail, apitest.AdminPassword)
		return err
	})...))

	conn, err := pgx.Connect(t.Context(), config.DatabaseURL)
	require.NoError(t, err)
	defer conn.Close(t.Context())
	var counts []int
	require.NoError(t, conn.QueryRow(t.Context(), `SELECT ARRAY[
		(SELECT max(count) FROM (SELECT count(*) FROM tenantd_migrations GROUP BY version_id) runs),
		(SELECT count(*) FROM signing_keys), (SELECT count(*) FROM saas_users)]`).Scan(&counts))
	require.Equal(t, []int{1, 1, 1}, counts)
}

func TestOneRequestShowsInTheLogTheMetricsAndATrace(t *testing.T) {
	t.Parallel()
	exports := make(chan []byte, 100)
	collector := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		exports <- body
	}))
	defer collector.Close()
	free, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	require.NoError(t, err)
	require.NoError(t, free.Close())
	server := serveProcess(t, pgtest.NewDatabase(t),
		"TENANTD_LOG_FORMAT=json", "TENANTD_METRICS_ADDR="+free.Addr().String(), "OTEL_EXPORTER_OTLP_ENDPOINT="+collector.URL)

	server.Anonymous.WithHeader("X-Request-Id", "from-the-proxy").Login(apitest.AdminEmail, apitest.AdminPassword).OK(t)
	metrics := apitest.NewClient(t.Context(), "http://"+free.Addr().String()).Get("/metrics").OK(t)
	require.Contains(t, metrics, `tenantd_graphql_duration_seconds_count{operation="login"} 1`)
	require.Contains(t, metrics, "tenantd_db_connections_max 16")
	require.NotContains(t, server.Anonymous.Get("/metrics").Value, "tenantd_db_connections_max")

	require.Zero(t, server.Signal(t, syscall.SIGTERM))
	require.Regexp(t, `"operation":"login","request_id":"from-the-proxy","trace_id":"\w{32}"`, server.Output())
	var spans []byte
	for len(exports) > 0 {
		spans = append(spans, <-exports...)
	}
	for _, want := range []string{"/graphql login", "from-the-proxy", "sign_in_sessions"} {
		require.Contains(t, string(spans), want)
	}
	requireNoSecret(t, string(spans)+metrics+server.Output())
}
