package pgtest

import (
	"context"
	"io"
	"net"
	"net/url"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/jackc/pgx/v5/pgconn"
	"github.com/stretchr/testify/require"
)

// Link is a network path to a database that a test can break, without disturbing the other users
// of the server.
type Link struct {
	// URL leads to the database through the link.
	URL string

	mu     sync.Mutex
	target *pgconn.Config
	state  LinkState
	conns  map[net.Conn]struct{}
}

// LinkState is how a [Link] treats its connections.
type LinkState int

// The states of a link.
const (
	Up     LinkState = iota
	Down             // connections are closed, as by a server that has stopped
	Silent           // connections stay open and nothing passes, as in a network partition
)

// NewLink returns a link that is up until the test ends.
func NewLink(tb testing.TB, databaseURL string) *Link {
	tb.Helper()
	config, err := pgconn.ParseConfig(databaseURL)
	require.NoError(tb, err)
	listener, err := new(net.ListenConfig).Listen(tb.Context(), "tcp", "127.0.0.1:0")
	require.NoError(tb, err)
	link := &Link{
		URL:    Redirect(databaseURL, "127.0.0.1", listener.Addr().(*net.TCPAddr).Port),
		target: config,
		conns:  map[net.Conn]struct{}{},
	}
	tb.Cleanup(func() {
		_ = listener.Close()
		link.Set(Down)
	})
	go func() {
		for {
			client, err := listener.Accept()
			if err != nil {
				return
			}
			go link.carry(client)
		}
	}()
	return link
}

// Set changes the state. Unless that is Silent, it cuts every open connection.
func (l *Link) Set(state LinkState) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.state = state; state != Silent {
		for conn := range l.conns {
			_ = conn.Close()
		}
		clear(l.conns)
	}
}

// MoveTo leads new connections to another server and leaves the open ones, as a change of DNS does.
func (l *Link) MoveTo(tb testing.TB, databaseURL string) {
	tb.Helper()
	config, err := pgconn.ParseConfig(databaseURL)
	require.NoError(tb, err)
	l.mu.Lock()
	defer l.mu.Unlock()
	l.target = config
}

func (l *Link) carry(client net.Conn) {
	defer client.Close()
	l.mu.Lock()
	l.conns[client] = struct{}{}
	state, config := l.state, l.target
	l.mu.Unlock()
	if state == Silent {
		// The server must not see it: one that is shutting down waits a minute for a new connection's first packet.
		_, _ = io.Copy(io.Discard, client)
	}
	if state != Up {
		return
	}
	network, address := pgconn.NetworkAddress(config.Host, config.Port)
	server, err := new(net.Dialer).DialContext(context.Background(), network, address)
	if err != nil {
		return
	}
	go func() {
		defer server.Close()
		_, _ = io.Copy(lossy{server, l}, client)
	}()
	_, _ = io.Copy(lossy{client, l}, server)
}

// lossy drops what is written while the link is silent.
type lossy struct {
	io.Writer
	link *Link
}

func (w lossy) Write(data []byte) (int, error) {
	w.link.mu.Lock()
	silent := w.link.state == Silent
	w.link.mu.Unlock()
	if silent {
		return len(data), nil
	}
	return w.Writer.Write(data)
}

// Redirect returns a valid database URL with another host, or socket folder, and port.
func Redirect(databaseURL, host string, port int) string {
	target, _ := url.Parse(databaseURL)
	query := target.Query()
	query.Set("host", host)
	query.Set("port", strconv.Itoa(port))
	target.Host, target.RawQuery = "", strings.ReplaceAll(query.Encode(), "+", "%20")
	return target.String()
}
