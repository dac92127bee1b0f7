package httpserver

import (
	"bytes"
	"context"
	"net"
	"net/http"
	"sync"
)

// net/http sends a response in pieces of 4 kB, each of which is a system call here and wakes the client.
// A body between these sizes goes in one.
const (
	minGathered = 2 << 10
	maxGathered = 64 << 10
)

var heldBuffers = sync.Pool{New: func() any { return &bytes.Buffer{} }}

type connKey struct{}

func withConn(ctx context.Context, conn net.Conn) context.Context {
	return context.WithValue(ctx, connKey{}, conn)
}

// inOneWrite serves a handler that writes each body with one call.
func inOneWrite(next http.Handler) http.Handler {
	if next == nil {
		return nil
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		// Under "Expect: 100-continue", reading the body also writes to the connection.
		if conn, ok := r.Context().Value(connKey{}).(*writeTimeoutConn); ok && r.Header["Expect"] == nil {
			w = gatheringWriter{w, conn}
		}
		next.ServeHTTP(w, r)
	})
}

type gatheringWriter struct {
	http.ResponseWriter
	conn *writeTimeoutConn
}

// Write has the connection hold back all but the last byte. Whenever net/http sends that, the rest goes with it.
func (w gatheringWriter) Write(body []byte) (int, error) {
	if len(body) < minGathered || len(body) > maxGathered {
		return w.ResponseWriter.Write(body)
	}
	last := len(body) - 1
	if w.conn.holding = true; w.conn.held == nil {
		w.conn.held = heldBuffers.Get().(*bytes.Buffer)
	}
	written, err := w.ResponseWriter.Write(body[:last])
	if w.conn.holding = false; err != nil {
		return written, err
	}
	rest, err := w.ResponseWriter.Write(body[last:])
	return written + rest, err
}

// Unwrap serves http.ResponseController.
func (w gatheringWriter) Unwrap() http.ResponseWriter { return w.ResponseWriter }
