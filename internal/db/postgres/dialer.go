package postgres

import (
	"cmp"
	"context"
	"fmt"
	"net"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/jackc/pgx/v5/pgconn"

	"example.com/tenantd/internal/base/socket"
)

// setDialer applies libpq's TCP parameters. Zero means the default, except for keepalives.
func setDialer(config *pgconn.Config, params parameters) (err error) {
	number := func(name, unset string) int {
		n, parseErr := strconv.ParseInt(cmp.Or(params.take(name), unset), 10, 32)
		if parseErr != nil {
			err = fmt.Errorf("%s must be a whole number", name)
		}
		return max(int(n), 0)
	}
	dialer := &net.Dialer{KeepAlive: -1, KeepAliveConfig: net.KeepAliveConfig{
		Enable:   number("keepalives", "1") != 0,
		Idle:     time.Duration(number("keepalives_idle", "0")) * time.Second,
		Interval: time.Duration(number("keepalives_interval", "0")) * time.Second,
		Count:    number("keepalives_count", "0"),
	}}
	// As in libpq, this has no effect on a system that lacks the option.
	if milliseconds := number("tcp_user_timeout", "0"); milliseconds > 0 && runtime.GOOS == "linux" {
		dialer.Control = func(network, _ string, socket syscall.RawConn) (err error) {
			if !strings.HasPrefix(network, "tcp") {
				return nil
			}
			controlErr := socket.Control(func(fd uintptr) {
				err = syscall.SetsockoptInt(int(fd), syscall.IPPROTO_TCP, tcpUserTimeout, milliseconds)
			})
			return cmp.Or(controlErr, err)
		}
	}
	config.DialFunc = func(ctx context.Context, network, address string) (net.Conn, error) {
		conn, err := dialer.DialContext(ctx, network, address)
		return socket.Direct(conn), err
	}
	return err
}

// tcpUserTimeout is Linux's TCP_USER_TIMEOUT.
const tcpUserTimeout = 0x12
