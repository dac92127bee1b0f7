package httpserver

import (
	"bytes"
	"context"
	"errors"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/api/telemetry"
)

func call(t *testing.T, handler http.Handler, method, path string, header http.Header) *httptest.ResponseRecorder {
	t.Helper()
	w, r := httptest.NewRecorder(), httptest.NewRequestWithContext(t.Context(), method, path, nil)
	r.Header = header
	handler.ServeHTTP(w, r)
	return w
}

func TestLivenessHoldsWhileReadinessFails(t *testing.T) {
	t.Parallel()
	down := func(context.Context) error { return errors.New("dial db.internal") }
	routes := Routes(Handlers{Ready: down}, Options{Logger: slog.New(slog.DiscardHandler)})
	require.Equal(t, http.StatusOK, call(t, routes, http.MethodGet, "/healthz", nil).Code)
	ready := call(t, routes, http.MethodGet, "/readyz", nil)
	require.Equal(t, http.StatusServiceUnavailable, ready.Code)
	require.NotContains(t, ready.Body.String(), "db.internal")
}

func TestOnlyListedOriginsAreAllowed(t *testing.T) {
	t.Parallel()
	allowed := func(origins []string, origin string) string {
		routes := Routes(Handlers{GraphQL: http.NotFoundHandler()}, Options{CORSOrigins: origins, Logger: slog.New(slog.DiscardHandler)})
		return call(t, routes, http.MethodOptions, "/graphql", http.Header{
			"Origin": {origin}, "Access-Control-Request-Method": {"POST"}, "Access-Control-Request-Headers": {"authorization,content-type"},
		}).Header().Get("Access-Control-Allow-Origin")
	}
	const admin = "https://admin.example.com"
	require.Empty(t, allowed(nil, admin))
	require.Equal(t, admin, allowed([]string{admin}, admin))
	require.Empty(t, allowed([]string{admin}, "https://other.example.com"))
}

func TestAPanicGoesToTheLogAndNotToTheClient(t *testing.T) {
	t.Parallel()
	var log bytes.Buffer
	broken := http.HandlerFunc(func(http.ResponseWriter, *http.Request) { panic("the cause") })
	routes := Routes(Handlers{GraphQL: broken}, Options{Logger: telemetry.NewLogger(&log, "text", slog.LevelError)})
	w := call(t, routes, http.MethodPost, "/graphql", nil)
	require.Equal(t, http.StatusInternalServerError, w.Code)
	require.Contains(t, w.Body.String(), `"code":"INTERNAL"`)
	require.NotContains(t, w.Body.String(), `"the cause"`)
	require.Contains(t, log.String(), `error="the cause"`)
	require.Contains(t, log.String(), "request_id="+w.Header().Get(telemetry.RequestIDHeader))
}

func TestForwardedAddressesCountOnlyFromTrustedProxies(t *testing.T) {
	t.Parallel()
	proxies := []netip.Prefix{netip.MustParsePrefix("10.0.0.0/8")}
	for _, test := range []struct {
		peer      string
		forwarded []string
		want      string
	}{
		{"192.0.2.1:5", []string{"198.51.100.1"}, "192.0.2.1"},
		{"10.0.0.1:5", nil, "10.0.0.1"},
		{"10.0.0.1:5", []string{"198.51.100.1"}, "198.51.100.1"},
		{"10.0.0.1:5", []string{"203.0.113.9, 198.51.100.1, 10.0.0.2"}, "198.51.100.1"},
		{"10.0.0.1:5", []string{"203.0.113.9", "198.51.100.1:443"}, "198.51.100.1"},
		{"10.0.0.1:5", []string{"203.0.113.9, unknown"}, "10.0.0.1"},
		{"[::ffff:10.0.0.1]:5", []string{"2001:db8::1"}, "2001:db8::1"},
	} {
		r := &http.Request{RemoteAddr: test.peer, Header: http.Header{"X-Forwarded-For": test.forwarded}}
		require.Equal(t, test.want, clientAddr(r, proxies).String(), test)
	}
}
