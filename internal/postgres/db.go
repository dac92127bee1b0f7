// Package postgres connects to PostgreSQL through pgx and presents the connections to Ent.
//
// It stands in place of database/sql to do three things that database/sql cannot: send several
// statements in one round trip, choose per statement whether it is prepared, and retire a
// connection that has seen too many tenant schemas.
package postgres

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"
)

const (
	oldestVersion  = 15_00_00
	connectTimeout = 3 * time.Second
	// acquireTimeout bounds the wait for a free connection, so that overload is refused, not queued.
	acquireTimeout = 10 * time.Second
)

// Querier runs SQL: a [DB] on any free connection, a [Tx] on its own.
type Querier interface {
	// Exec runs a statement and returns how many rows it affected.
	Exec(ctx context.Context, sql string, args ...any) (int64, error)
	// Query runs a statement. The caller closes the rows and checks their error.
	Query(ctx context.Context, sql string, args ...any) (pgx.Rows, error)
}

// Observer is told of each statement as it is sent, and returns a function to call with its
// outcome. It never sees arguments.
type Observer func(ctx context.Context, sql string) func(error)

// Config describes a pool.
type Config struct {
	URL      string
	MaxConns int
	// Observe may be nil.
	Observe Observer
}

// DB is a pool of connections.
type DB struct {
	pool    *pgxpool.Pool
	observe Observer
}

// Open connects and checks the server's version. Its errors are plain sentences without the URL,
// which may hold a password.
func Open(ctx context.Context, config Config) (*DB, error) {
	poolConfig, err := pgxpool.ParseConfig(config.URL)
	if err != nil {
		return nil, errors.New("DATABASE_URL is not a PostgreSQL URL; write it as postgres://user:password@host:5432/database")
	}
	if config.MaxConns > 0 {
		poolConfig.MaxConns = int32(min(config.MaxConns, 10_000)) //nolint:gosec // Bounded.
	}
	poolConfig.MaxConnLifetimeJitter = poolConfig.MaxConnLifetime / 4
	poolConfig.PingTimeout = connectTimeout
	poolConfig.AfterConnect = startSession

	connConfig := poolConfig.ConnConfig
	connConfig.DefaultQueryExecMode = pgx.QueryExecModeExec
	if connConfig.ConnectTimeout == 0 {
		connConfig.ConnectTimeout = connectTimeout
	}
	if connConfig.RuntimeParams["application_name"] == "" {
		connConfig.RuntimeParams["application_name"] = "tenantd"
	}

	pool, err := pgxpool.NewWithConfig(ctx, poolConfig)
	if err != nil {
		return nil, err
	}
	db := &DB{pool: pool, observe: config.Observe}
	if err := db.checkServer(ctx); err != nil {
		db.Close()
		return nil, err
	}
	return db, nil
}

func (db *DB) checkServer(ctx context.Context) error {
	var version int
	var encoding string
	err := db.pool.QueryRow(ctx,
		`SELECT current_setting('server_version_num')::int, current_setting('server_encoding')`,
	).Scan(&version, &encoding)
	switch config := db.ConnConfig(); {
	case err != nil:
		return fmt.Errorf("cannot connect to the database %q at %s:%d (%s); check DATABASE_URL",
			config.Database, config.Host, config.Port, rootCause(err))
	case version < oldestVersion:
		return fmt.Errorf("the server runs PostgreSQL %d; tenantd needs 15 or later", version/1_00_00)
	case encoding != "UTF8":
		return fmt.Errorf("the database's encoding is %s; tenantd needs UTF8", encoding)
	}
	return nil
}

// Close waits for the connections in use and closes them all.
func (db *DB) Close() { db.pool.Close() }

// ConnConfig returns the settings for a connection outside the pool.
func (db *DB) ConnConfig() *pgx.ConnConfig { return db.pool.Config().ConnConfig }

// Stat describes the pool at this moment.
func (db *DB) Stat() *pgxpool.Stat { return db.pool.Stat() }

// Ping reports whether the database answers.
func (db *DB) Ping(ctx context.Context) error { return classify(db.pool.Ping(ctx)) }

// Exec implements [Querier].
func (db *DB) Exec(ctx context.Context, sql string, args ...any) (int64, error) {
	return affected(db.Query(ctx, sql, args...))
}

// Query implements [Querier]. The connection is held until the rows are closed.
func (db *DB) Query(ctx context.Context, sql string, args ...any) (pgx.Rows, error) {
	conn, err := db.acquire(ctx)
	if err != nil {
		return nil, err
	}
	return conn.send(ctx, []statement{newStatement(ctx, sql, args)}, func(error) { conn.release() })
}

func (db *DB) acquire(ctx context.Context) (*conn, error) {
	ctx, cancel := context.WithTimeout(ctx, acquireTimeout)
	defer cancel()
	pooled, err := db.pool.Acquire(ctx)
	if err != nil {
		return nil, unreachable.Because(err)
	}
	return &conn{pooled: pooled, session: sessionOf(pooled.Conn()), observe: db.observe}, nil
}

// Get runs a statement and scans its first row into dest. It returns [pgx.ErrNoRows] if there is none.
func Get(ctx context.Context, q Querier, sql string, args []any, dest ...any) error {
	rows, err := q.Query(ctx, sql, args...)
	if err != nil {
		return err
	}
	_, err = pgx.CollectOneRow(rows, func(row pgx.CollectableRow) (struct{}, error) {
		return struct{}{}, row.Scan(dest...)
	})
	return err
}

// Select runs a statement and returns what scan makes of each row.
func Select[T any](ctx context.Context, q Querier, scan pgx.RowToFunc[T], sql string, args ...any) ([]T, error) {
	rows, err := q.Query(ctx, sql, args...)
	if err != nil {
		return nil, err
	}
	return pgx.CollectRows(rows, scan)
}

func affected(rows pgx.Rows, err error) (int64, error) {
	if err != nil {
		return 0, err
	}
	rows.Close()
	return rows.CommandTag().RowsAffected(), rows.Err()
}
