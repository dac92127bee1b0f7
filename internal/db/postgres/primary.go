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

// A standby takes no writes, and neither does a server whose own configuration says read-only: that
// is how a primary is fenced off. The same default on a database, a role or a URL is overridden.
const (
	readOnlyDefaultFrom = `CASE WHEN pg_catalog.current_setting('default_transaction_read_only') = 'on'
		THEN (SELECT source FROM pg_catalog.pg_settings WHERE name = 'default_transaction_read_only') END`
	serverIsReadOnly = `pg_catalog.pg_is_in_recovery() OR
		coalesce(` + readOnlyDefaultFrom + ` IN ('configuration file', 'command line'), false)`
)

func isReadOnly(ctx context.Context, server *pgconn.PgConn) (bool, error) {
	result := server.ExecParams(ctx, "SELECT "+serverIsReadOnly, nil, nil, nil, nil).Read()
	if result.Err != nil {
		return false, result.Err
	}
	return string(result.Rows[0][0]) == "t", nil
}

var errReadOnlyServer = errors.New("the server is read-only")

type anyServerKey struct{}

// requirePrimary makes pgx go on to the URL's other hosts, and to a name's other addresses.
func requirePrimary(ctx context.Context, server *pgconn.PgConn) error {
	if ctx.Value(anyServerKey{}) != nil {
		return nil
	}
	readOnly, err := isReadOnly(ctx, server)
	if readOnly {
		return errReadOnlyServer
	}
	return err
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
	readOnly, err := isReadOnly(ctx, c.pooled.Conn().PgConn())
	c.session.readOnly = c.session.readOnly || readOnly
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
