package postgres

import (
	"crypto/tls"
	"net"
	"syscall"
	"testing"

	"github.com/stretchr/testify/require"
)

const exampleURL = "postgres://me:s3cret@db.example.com/app?"

func TestNoParameterOfLibpqIsSentToTheServer(t *testing.T) {
	t.Setenv("PGOPTIONS", "-c role=other")
	t.Setenv("PGTZ", "Nowhere")
	t.Setenv("PGAPPNAME", "")
	pool, err := parseURL(exampleURL + "keepalives=1&keepalives_idle=30&keepalives_interval=5&keepalives_count=3&tcp_user_timeout=9000" +
		"&gssencmode=disable&gsslib=gssapi&gssdelegation=0&krbsrvname=postgres&sslcompression=0&requiressl=0&replication=false" +
		"&load_balance_hosts=random&fallback_application_name=admin&client_encoding=LATIN1&DateStyle=German&channel_binding=prefer" +
		"&sslmode=require&ssl_min_protocol_version=TLSv1.3&ssl_max_protocol_version=TLSv1.3&hostaddr=127.0.0.1&sslcrl=")
	require.NoError(t, err)
	config := pool.ConnConfig
	require.Equal(t, map[string]string{"application_name": "admin", "client_encoding": "UTF8"}, config.RuntimeParams)
	require.EqualValues(t, tls.VersionTLS13, config.TLSConfig.MinVersion)
	addresses, err := config.LookupFunc(t.Context(), "db.example.com")
	require.NoError(t, err)
	require.Equal(t, []string{"127.0.0.1"}, addresses)

	pool, err = parseURL(exampleURL + "options=-c%20role%3Downer")
	require.NoError(t, err)
	require.Equal(t, "-c role=owner", pool.ConnConfig.RuntimeParams["options"])
}

func TestAParameterThatCannotBeHonouredIsRefusedByName(t *testing.T) {
	t.Parallel()
	for name, value := range map[string]string{
		"gssencmode": "require", "sslcrl": "revoked.pem", "requirepeer": "postgres", "requiressl": "1", "replication": "database",
		"oauth_client_secret": "s3cret", "keepalives_idle": "soon", "ssl_min_protocol_version": "SSLv3", "hostaddr": "127.0.0.1,127.0.0.2",
	} {
		_, err := parseURL(exampleURL + name + "=" + value)
		require.ErrorContains(t, err, name)
		require.NotContains(t, err.Error(), "s3cret")
	}
}

func TestKeepalivesReachTheSocket(t *testing.T) {
	t.Parallel()
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	require.NoError(t, err)
	defer listener.Close()
	for query, want := range map[string]bool{"": true, "keepalives=1&tcp_user_timeout=9000": true, "keepalives=0": false} {
		pool, err := parseURL(exampleURL + query)
		require.NoError(t, err)
		conn, err := pool.ConnConfig.DialFunc(t.Context(), "tcp", listener.Addr().String())
		require.NoError(t, err)
		socket, err := conn.(syscall.Conn).SyscallConn()
		require.NoError(t, err)
		require.NoError(t, socket.Control(func(fd uintptr) {
			enabled, err := syscall.GetsockoptInt(int(fd), syscall.SOL_SOCKET, syscall.SO_KEEPALIVE)
			require.NoError(t, err)
			require.Equal(t, want, enabled != 0, query)
		}))
		require.NoError(t, conn.Close())
	}
}
