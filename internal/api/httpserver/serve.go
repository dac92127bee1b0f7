package httpserver

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"slices"
	"time"

	"example.com/tenantd/internal/base/socket"
)

const (
	maxHeaderBytes = 64 << 10
	// writeChunk is how much of a response a client must read within timeouts.write.
	writeChunk = 256 << 10
)

// timeouts bound how long a client may hold a connection without making progress. None bounds a
// handler, since an import can take minutes.
type timeouts struct{ header, body, write, idle, shutdown time.Duration }

// Serve answers on listener until ctx ends, then finishes the requests in flight and returns nil.
// Requests that outlast the grace period are cut off, which is an error.
func Serve(ctx context.Context, listener net.Listener, handler http.Handler) error {
	return serve(ctx, listener, handler, timeouts{
		header:   10 * time.Second,
		body:     20 * time.Second,
		write:    20 * time.Second,
		idle:     2 * time.Minute,
		shutdown: 25 * time.Second, // within the 30 seconds that Kubernetes gives
	})
}

func serve(ctx context.Context, listener net.Listener, handler http.Handler, limit timeouts) error {
	server := &http.Server{
		Handler:           handler,
		ReadHeaderTimeout: limit.header,
		ReadTimeout:       limit.body,
		IdleTimeout:       limit.idle,
		MaxHeaderBytes:    maxHeaderBytes,
		ConnContext:       withConn,
		ErrorLog:          slog.NewLogLogger(slog.Default().Handler(), slog.LevelWarn),
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(writeTimeoutListener{listener, limit.write}) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), limit.shutdown)
	defer cancel()
	if err := server.Shutdown(grace); err != nil {
		return errors.Join(fmt.Errorf("finish the requests in flight within %s: %w", limit.shutdown, err), server.Close())
	}
	return nil
}

// writeTimeoutListener drops a client that stops reading. http.Server's WriteTimeout would count the
// handler's own time too.
type writeTimeoutListener struct {
	net.Listener
	timeout time.Duration
}

func (l writeTimeoutListener) Accept() (net.Conn, error) {
	conn, err := l.Listener.Accept()
	if err != nil {
		return nil, err
	}
	return &writeTimeoutConn{Conn: socket.Direct(conn), timeout: l.timeout}, nil
}

type writeTimeoutConn struct {
	net.Conn
	timeout time.Duration
	// While holding, writes are kept in held, to go with the next one after that. See [inOneWrite].
	holding bool
	held    *bytes.Buffer
}

func (c *writeTimeoutConn) Write(data []byte) (int, error) {
	if !c.holding && c.held == nil {
		return c.send(data)
	}
	if c.held.Write(data); c.holding {
		return len(data), nil
	}
	all := c.held
	c.held = nil
	defer heldBuffers.Put(all)
	defer all.Reset()
	sent, err := c.send(all.Bytes())
	return max(sent-(all.Len()-len(data)), 0), err
}

func (c *writeTimeoutConn) send(data []byte) (written int, err error) {
	for chunk := range slices.Chunk(data, writeChunk) {
		if err := c.SetWriteDeadline(time.Now().Add(c.timeout)); err != nil {
			return written, err
		}
		n, err := c.Conn.Write(chunk)
		if written += n; err != nil {
			return written, err
		}
	}
	return written, nil
}

// CloseWrite lets net/http deliver a refusal to a client that is still sending.
func (c *writeTimeoutConn) CloseWrite() error {
	if conn, ok := c.Conn.(interface{ CloseWrite() error }); ok {
		return conn.CloseWrite()
	}
	return nil
}
