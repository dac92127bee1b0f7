package postgres

import (
	"context"
	"errors"
	"time"

	"github.com/jackc/pgerrcode"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgxpool"

	"example.com/tenantd/internal/base/fault"
)

// readOnlyLifetime is how long a connection to a read-only server answers queries before tenantd
// looks for the primary again.
const readOnlyLifetime = time.Second

var notWritable = fault.New(fault.Unavailable,
	"The database is read-only, as it is during a failover. Nothing was changed; try again shortly.")

// writability says whether a server takes writes.
type writability int

const (
	writable writability = iota
	// readOnlyByDefault is a default on a database, a role or a URL, which tenantd overrides.
	readOnlyByDefault
	// readOnlyServer is a standby, or a server whose own configuration says read-only: that is how a primary is fenced off.
	readOnlyServer
)

func writabilityOf(ctx context.Context, server *pgconn.PgConn) (writability, error) {
	state := server.ExecParams(ctx,
		"SELECT pg_catalog.pg_is_in_recovery(), pg_catalog.current_setting('default_transaction_read_only')", nil, nil, nil, nil).Read()
	switch {
	case state.Err != nil:
		return writable, state.Err
	case string(state.Rows[0][0]) == "t":
		return readOnlyServer, nil
	case string(state.Rows[0][1]) == "off":
		return writable, nil
	}
	// A new connection takes milliseconds to read this view, so it is left until it matters.
	fence := server.ExecParams(ctx, `SELECT FROM pg_catalog.pg_settings
		WHERE name = 'default_transaction_read_only' AND source IN ('configuration file', 'command line')`, nil, nil, nil, nil).Read()
	if fence.CommandTag.RowsAffected() > 0 {
		return readOnlyServer, fence.Err
	}
	return readOnlyByDefault, fence.Err
}

var errReadOnlyServer = errors.New("the server is read-only")

type anyServerKey struct{}

// requirePrimary makes pgx go on to the URL's other hosts, and to a name's other addresses.
func requirePrimary(ctx context.Context, server *pgconn.PgConn) error {
	if ctx.Value(anyServerKey{}) != nil {
		return nil
	}
	state, err := writabilityOf(ctx, server)
	if state == readOnlyServer {
		return errReadOnlyServer
	}
	server.CustomData()[writabilityKey] = state
	return err
}

const writabilityKey = "tenantd writability"

// writabilityAtStart asks a new connection's server, unless [requirePrimary] just has.
func writabilityAtStart(ctx context.Context, server *pgconn.PgConn) (writability, error) {
	if state, known := server.CustomData()[writabilityKey].(writability); known {
		return state, nil
	}
	return writabilityOf(ctx, server)
}

// preferPrimary settles for a read-only server only if there is no other, so that queries are
// answered during a failover.
func preferPrimary(ctx context.Context, pool *pgxpool.Pool) (*pgxpool.Conn, error) {
	pooled, err := pool.Acquire(ctx)
	if errors.Is(err, errReadOnlyServer) {
		return pool.Acquire(context.WithValue(ctx, anyServerKey{}, true))
	}
	return pooled, err
}

// check asks the server whether it takes writes, which also shows that it is still there. A
// connection that was once read-only stays so, since its settings were chosen for that.
func (c *conn) check(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, connectTimeout)
	defer cancel()
	state, err := writabilityOf(ctx, c.pooled.Conn().PgConn())
	c.session.readOnly = c.session.readOnly || state == readOnlyServer
	return err
}

// usable reports whether an idle connection should be used again.
func (c *conn) usable(ctx context.Context) bool {
	if time.Since(c.session.lastUsed) >= trustFor && c.check(ctx) != nil {
		return false
	}
	return !c.session.readOnly || time.Since(c.session.opened) < readOnlyLifetime
}

// Ping reports whether the database answers and takes writes.
func (db *DB) Ping(ctx context.Context) error {
	conn, err := db.acquire(ctx)
	if err != nil {
		return err
	}
	defer conn.release()
	if err := conn.check(ctx); err != nil {
		return classify(err)
	}
	if conn.session.readOnly {
		return notWritable
	}
	return nil
}

// noteReadOnly retires a connection whose server has stopped taking writes since it was checked.
func (c *conn) noteReadOnly(done func(error)) func(error) {
	return func(err error) {
		if refusedAsReadOnly(err) {
			c.session.readOnly = true
		}
		done(err)
	}
}

// refusedAsReadOnly covers a refused write, and a standby's answer to "SET transaction_read_only = off".
func refusedAsReadOnly(err error) bool {
	refusal, refused := Refusal(err)
	return refused && (refusal.Code == pgerrcode.ReadOnlySQLTransaction ||
		refusal.Code == pgerrcode.FeatureNotSupported && refusal.Routine == "call_bool_check_hook")
}
