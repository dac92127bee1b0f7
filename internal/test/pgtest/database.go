// Package pgtest gives each test an empty PostgreSQL database of its own, on the server that
// TEST_DATABASE_URL names or else on a throwaway one.
package pgtest

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/stretchr/testify/require"
)

// NewDatabase returns the URL of a new, empty database that is dropped when the test ends. Where
// the server's admin may create roles, the URL's role owns that database and has no other right.
func NewDatabase(tb testing.TB) string {
	tb.Helper()
	db := create(tb)
	tb.Cleanup(func() { require.NoError(tb, db.drop()) })
	return db.url
}

// Pool returns connections for a test's own SQL, which are closed when it ends.
func Pool(tb testing.TB, url string) *pgxpool.Pool {
	tb.Helper()
	pool := newPool(tb, url)
	tb.Cleanup(pool.Close)
	return pool
}

func newPool(tb testing.TB, url string) *pgxpool.Pool {
	tb.Helper()
	config, err := pgxpool.ParseConfig(url)
	require.NoError(tb, err)
	// Tests alter tables under their own queries, and may run behind a pooler.
	config.ConnConfig.DefaultQueryExecMode = pgx.QueryExecModeSimpleProtocol
	pool, err := pgxpool.NewWithConfig(context.Background(), config)
	require.NoError(tb, err)
	return pool
}

type database struct {
	url string
	// undo drops it, its parts on Citus's workers, and its role, in that order.
	undo []func() error
}

func (db *database) drop() (err error) {
	for _, step := range db.undo {
		err = errors.Join(err, step())
	}
	return err
}

// create leaves it to the caller to drop the database, unless it fails.
func create(tb testing.TB) *database {
	tb.Helper()
	admin := AdminURL(tb)
	db := &database{}
	tb.Cleanup(func() {
		if db.url == "" {
			require.NoError(tb, db.drop())
		}
	})
	target, err := url.Parse(admin)
	if err != nil || !strings.HasPrefix(target.Scheme, "postgres") {
		tb.Fatalf("%s must have the form postgres://user:password@host:port/database", URLVariable)
	}
	name := "tenantd_test_" + strings.ToLower(rand.Text()[:12])
	query := target.Query()
	query.Del("dbname")
	target.Path = "/" + name

	conn, err := pgx.Connect(tb.Context(), admin)
	require.NoError(tb, err, "connect to the test server")
	defer conn.Close(tb.Context())
	citus, err := conn.Exec(tb.Context(), citusLock)
	require.NoError(tb, err)
	add := func(statement, undo string) {
		tb.Helper()
		_, err := conn.Exec(tb.Context(), statement)
		require.NoError(tb, err)
		db.undo = slices.Insert(db.undo, 0, func() error { return execute(admin, citusLock, undo) })
	}

	owner := "DEFAULT"
	var createsRoles bool
	require.NoError(tb, conn.QueryRow(tb.Context(),
		"SELECT rolsuper OR rolcreaterole FROM pg_roles WHERE rolname = current_user").Scan(&createsRoles))
	if createsRoles {
		password := rand.Text()
		// An admin who is no superuser must be a member of a role to give it a database.
		add(fmt.Sprintf("CREATE ROLE %[1]s LOGIN PASSWORD '%[2]s'; GRANT %[1]s TO CURRENT_USER", name, password), "DROP ROLE "+name)
		owner, target.User = name, url.UserPassword(name, password)
		query.Del("user")
		query.Del("password")
	}
	add(createDatabase(name, owner), dropDatabase(name))
	if citus.RowsAffected() > 0 {
		db.spreadOverCitus(tb, conn, name, owner)
	}

	// libpq does not read "+" as a space.
	target.RawQuery = strings.ReplaceAll(query.Encode(), "+", "%20")
	db.url = target.String()
	return db
}

func createDatabase(name, owner string) string {
	return fmt.Sprintf("CREATE DATABASE %s OWNER %s TEMPLATE template0 ENCODING 'UTF8'", name, owner)
}

func dropDatabase(name string) string {
	return fmt.Sprintf("DROP DATABASE IF EXISTS %s WITH (FORCE)", name)
}

// execute runs statements after the test's own context has ended.
func execute(url string, statements ...string) error {
	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Minute)
	defer cancel()
	conn, err := pgx.Connect(ctx, url)
	if err != nil {
		return err
	}
	defer conn.Close(ctx)
	for _, statement := range statements {
		if _, err := conn.Exec(ctx, statement); err != nil {
			return err
		}
	}
	return nil
}
