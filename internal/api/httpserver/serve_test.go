package httpserver

import (
	"context"
	"io"
	"net"
	"net/http"
	"os"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

const (
	brief = 300 * time.Millisecond
	ample = time.Minute
	whole = "GET / HTTP/1.1\r\nHost: a\r\n\r\n"
)

// start serves handler, sends it text, and returns the connection and serve's result.
func start(ctx context.Context, t *testing.T, limit timeouts, text string, handler http.HandlerFunc) (net.Conn, <-chan error) {
	t.Helper()
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", "127.0.0.1:0")
	require.NoError(t, err)
	conn, err := new(net.Dialer).DialContext(ctx, "tcp", listener.Addr().String())
	require.NoError(t, err)
	t.Cleanup(func() { _ = conn.Close() })
	require.NoError(t, conn.SetDeadline(time.Now().Add(ample/2)))
	_, err = io.WriteString(conn, text)
	require.NoError(t, err)
	done := make(chan error, 1)
	go func() { done <- serve(ctx, listener, handler, limit) }()
	return conn, done
}

func TestClientsThatStopSendingAreDropped(t *testing.T) {
	t.Parallel()
	for text, limit := range map[string]timeouts{
		"GET / HTTP/1.1\r\nHo": {header: brief, body: ample},
		"POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\n{": {header: ample, body: brief, write: ample},
		whole: {header: ample, body: ample, write: ample, idle: brief},
	} {
		conn, _ := start(t.Context(), t, limit, text, func(_ http.ResponseWriter, r *http.Request) { _, _ = io.ReadAll(r.Body) })
		_, err := io.ReadAll(conn)
		require.NoError(t, err, text)
	}
}

func TestClientsThatStopReadingAreDropped(t *testing.T) {
	t.Parallel()
	failed := make(chan error, 1)
	start(t.Context(), t, timeouts{write: brief}, whole, func(w http.ResponseWriter, _ *http.Request) {
		_, err := w.Write(make([]byte, 64<<20))
		failed <- err
	})
	require.ErrorIs(t, <-failed, os.ErrDeadlineExceeded)
}

func TestShutdownWaitsForAHandlerThatOutlastsTheClientTimeouts(t *testing.T) {
	t.Parallel()
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	conn, done := start(ctx, t, timeouts{header: ample, body: brief, write: brief, shutdown: ample}, whole, func(w http.ResponseWriter, r *http.Request) {
		stop()
		select {
		case <-r.Context().Done():
		case <-time.After(2 * brief):
			_, _ = io.WriteString(w, "finished")
		}
	})
	response, err := io.ReadAll(conn)
	require.NoError(t, err)
	require.Contains(t, string(response), "finished")
	require.NoError(t, <-done)
}
