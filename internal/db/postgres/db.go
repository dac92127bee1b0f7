// Package postgres connects to PostgreSQL through pgx and presents the connections to Ent.
//
// It stands in place of database/sql to do three things that database/sql cannot: send several
// statements in one round trip, choose per statement whether it is prepared, and keep each
// connection to its share of the tenant schemas.
package postgres

import (
	"cmp"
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
)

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
	// pools has a pool of one connection for each slot. pgxpool opens, checks and replaces
	// connections, but cannot be asked for a particular one.
	pools   []*pgxpool.Pool
	slots   slots
	observe Observer
}

// Open connects and checks the server's version. Its errors are plain sentences without the URL,
// which may hold a password.
func Open(ctx context.Context, config Config) (*DB, error) {
	poolConfig, err := pgxpool.ParseConfig(config.URL)
	if err != nil {
		return nil, errors.New("DATABASE_URL is not a PostgreSQL URL; write it as postgres://user:password@host:5432/database")
	}
	size := cmp.Or(config.MaxConns, int(poolConfig.MaxConns))
	poolConfig.MaxConns, poolConfig.MinConns, poolConfig.MinIdleConns = 1, 0, 0
	poolConfig.MaxConnLifetimeJitter = poolConfig.MaxConnLifetime / 4
	poolConfig.ShouldPing = func(context.Context, pgxpool.ShouldPingParams) bool { return false } // acquire does.
	poolConfig.AfterConnect = startSession

	connConfig := poolConfig.ConnConfig
	connConfig.DefaultQueryExecMode = pgx.QueryExecModeExec
	if connConfig.ConnectTimeout == 0 {
		connConfig.ConnectTimeout = connectTimeout
	}
	if connConfig.RuntimeParams["application_name"] == "" {
		connConfig.RuntimeParams["application_name"] = "tenantd"
	}

	db := &DB{slots: slots{busy: make([]bool, size)}, observe: config.Observe}
	for range size {
		pool, err := pgxpool.NewWithConfig(ctx, poolConfig.Copy())
		if err != nil {
			db.Close()
			return nil, err
		}
		db.pools = append(db.pools, pool)
	}
	if err := db.checkServer(ctx); err != nil {
		db.Close()
		return nil, err
	}
	return db, nil
}

func (db *DB) checkServer(ctx context.Context) error {
	var version int
	var encoding string
	err := db.pools[0].QueryRow(ctx,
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
func (db *DB) Close() {
	for _, pool := range db.pools {
		pool.Close()
	}
}

// ConnConfig returns the settings for a connection outside the pool.
func (db *DB) ConnConfig() *pgx.ConnConfig { return db.pools[0].Config().ConnConfig }

// Stat counts a pool's connections, and the time that has been spent waiting for one.
type Stat struct {
	InUse, Idle, Max int
	Waited           time.Duration
}

// Stat describes the pool at this moment.
func (db *DB) Stat() Stat {
	stat := Stat{Max: len(db.pools)}
	db.slots.update(func() { stat.Waited = db.slots.waited })
	for _, pool := range db.pools {
		own := pool.Stat()
		stat.InUse += int(own.AcquiredConns())
		stat.Idle += int(own.IdleConns())
	}
	return stat
}

// Ping reports whether the database answers.
func (db *DB) Ping(ctx context.Context) error {
	conn, err := db.acquire(ctx)
	if err != nil {
		return err
	}
	defer conn.release()
	return classify(conn.pooled.Ping(ctx))
}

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
