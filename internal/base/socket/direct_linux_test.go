package socket

import (
	"io"
	"net"
	"os"
	"path/filepath"
	"reflect"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/net/nettest"
)

// pair returns the two ends of a new connection.
func pair(t *testing.T, network string) (near, far net.Conn) {
	t.Helper()
	address := "127.0.0.1:0"
	if network == "unix" {
		address = filepath.Join(t.TempDir(), "s")
	}
	listener, err := (&net.ListenConfig{}).Listen(t.Context(), network, address)
	require.NoError(t, err)
	defer listener.Close()
	near, err = (&net.Dialer{}).DialContext(t.Context(), network, listener.Addr().String())
	require.NoError(t, err)
	far, err = listener.Accept()
	require.NoError(t, err)
	t.Cleanup(func() { _, _ = near.Close(), far.Close() })
	return near, far
}

func TestADirectConnectionPassesGosOwnSuite(t *testing.T) {
	for _, network := range []string{"tcp", "unix"} {
		t.Run(network, func(t *testing.T) {
			nettest.TestConn(t, func() (net.Conn, net.Conn, func(), error) {
				near, far := pair(t, network)
				assert.IsType(t, &directConn{}, direct(near))
				return direct(near), direct(far), func() { _, _ = near.Close(), far.Close() }, nil
			})
		})
	}
}

// net/http and pgx look inside these errors.
func TestErrorsAreThoseOfPackageNet(t *testing.T) {
	reset := func(_, far net.Conn) { _, _ = far.(*net.TCPConn).SetLinger(0), far.Close() }
	for name, c := range map[string]struct {
		spoil       func(near, far net.Conn)
		read, write error
	}{
		"closed":    {func(near, _ net.Conn) { _ = near.Close() }, net.ErrClosed, net.ErrClosed},
		"timed out": {func(near, _ net.Conn) { _ = near.SetDeadline(time.Unix(1, 0)) }, os.ErrDeadlineExceeded, os.ErrDeadlineExceeded},
		"reset":     {reset, syscall.ECONNRESET, syscall.EPIPE},
	} {
		for _, wrap := range []func(net.Conn) net.Conn{direct, func(conn net.Conn) net.Conn { return conn }} {
			near, far := pair(t, "tcp")
			conn := wrap(near)
			c.spoil(near, far)
			_, readErr := conn.Read(make([]byte, 1))
			_, writeErr := conn.Write([]byte("x"))
			for op, errs := range map[string][2]error{"read": {readErr, c.read}, "write": {writeErr, c.write}} {
				require.ErrorIs(t, errs[0], errs[1], name)
				require.Equal(t, reflect.TypeFor[*net.OpError](), reflect.TypeOf(errs[0]), name)
				require.ErrorContains(t, errs[0], op+" tcp "+near.LocalAddr().String()+"->"+near.RemoteAddr().String()+": ", name)
			}
		}
	}
}

func TestAHalfClosedConnectionStillAnswers(t *testing.T) {
	near, far := pair(t, "tcp")
	near, far = direct(near), direct(far)
	require.NoError(t, near.(stream).CloseWrite())
	_, err := far.Read(make([]byte, 1))
	require.Equal(t, io.EOF, err)
	_, err = io.WriteString(far, "x")
	require.NoError(t, err)
	n, err := near.Read(make([]byte, 2))
	require.NoError(t, err)
	require.Equal(t, 1, n)
}
