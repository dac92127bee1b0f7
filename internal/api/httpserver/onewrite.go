package httpserver

import (
	"bytes"
	"context"
	"net"
	"net/http"
	"strconv"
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

// inOneWrite serves a handler that sets Content-Length.
func inOneWrite(next http.Handler) http.Handler {
	if next == nil {
		return nil
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		// Under "Expect: 100-continue", reading the body also writes to the connection.
		if conn, ok := r.Context().Value(connKey{}).(*writeTimeoutConn); ok && r.Header["Expect"] == nil {
			w = &gatheringWriter{ResponseWriter: w, conn: conn}
		}
		next.ServeHTTP(w, r)
	})
}

type gatheringWriter struct {
	http.ResponseWriter
	conn            *writeTimeoutConn
	length, written int
}

// Write has the connection hold back all but the body's last byte. Whenever net/http sends that, the rest goes with it.
func (w *gatheringWriter) Write(part []byte) (int, error) {
	if w.written == 0 {
		w.length, _ = strconv.Atoi(w.Header().Get("Content-Length"))
	}
	early := min(len(part), w.length-1-w.written)
	w.written += len(part)
	if w.length < minGathered || w.length > maxGathered || early <= 0 {
		return w.ResponseWriter.Write(part)
	}
	if w.conn.holding = true; w.conn.held == nil {
		w.conn.held = heldBuffers.Get().(*bytes.Buffer)
	}
	written, err := w.ResponseWriter.Write(part[:early])
	if w.conn.holding = false; err != nil || early == len(part) {
		return written, err
	}
	rest, err := w.ResponseWriter.Write(part[early:])
	return written + rest, err
}

// Unwrap serves http.ResponseController.
func (w *gatheringWriter) Unwrap() http.ResponseWriter { return w.ResponseWriter }
