package httpserver

import (
	"bufio"
	"io"
	"net"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"
)

type countingListener struct {
	net.Listener
	writes *atomic.Int64
}

func (l countingListener) Accept() (net.Conn, error) {
	conn, err := l.Listener.Accept()
	return countingConn{conn, l.writes}, err
}

type countingConn struct {
	net.Conn
	writes *atomic.Int64
}

func (c countingConn) Write(data []byte) (int, error) {
	c.writes.Add(1)
	return c.Conn.Write(data)
}

func TestAResponseArrivesWholeAndUsuallyInOneWrite(t *testing.T) {
	t.Parallel()
	text := strings.Repeat("abcdefghijklmnopqrstuvw", maxGathered/10)
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	require.NoError(t, err)
	var writes atomic.Int64
	go Serve(t.Context(), countingListener{listener, &writes}, inOneWrite(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { //nolint:errcheck // It ends with the test.
		size, _ := strconv.Atoi(r.URL.RawQuery)
		w.Header().Set("Content-Length", strconv.Itoa(size))
		for part := range slices.Chunk([]byte(text[:size]), max(size-size%3, 1)) { // In one part or in two.
			_, _ = w.Write(part)
		}
	})))
	conn, err := new(net.Dialer).DialContext(t.Context(), "tcp", listener.Addr().String())
	require.NoError(t, err)
	defer conn.Close()
	reader := bufio.NewReader(conn)

	mostWrites := map[int]int64{1: 1, minGathered - 1: 1, minGathered: 1, 6000: 1, 20_000: 1, maxGathered: 1, maxGathered + 1: 3}
	for size := 3900; size < 4100; size++ { // With the head, one of these leaves only its last byte for net/http's buffer.
		mostWrites[size] = 2
	}
	for size, most := range mostWrites {
		writes.Store(0)
		_, err = io.WriteString(conn, "GET /?"+strconv.Itoa(size)+" HTTP/1.1\r\nHost: a\r\n\r\n")
		require.NoError(t, err)
		response, err := http.ReadResponse(reader, nil)
		require.NoError(t, err)
		body, err := io.ReadAll(response.Body)
		require.NoError(t, err)
		require.NoError(t, response.Body.Close())
		require.Equal(t, text[:size], string(body))
		require.LessOrEqual(t, writes.Load(), most, "%d bytes", size)
	}
}
