// Package pgtest gives each test an empty PostgreSQL database of its own, on the server that
// TEST_DATABASE_URL names or else on a throwaway one.
package pgtest

import (
	"context"
	"crypto/rand"
	"fmt"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"
)

// NewDatabase returns the URL of a new, empty database that is dropped when the test ends. Where
// the server's admin may create roles, the URL's role owns that database and has no other right.
func NewDatabase(tb testing.TB) string {
	tb.Helper()
	admin := AdminURL(tb)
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
	create := func(statement, undo string) {
		tb.Helper()
		_, err := conn.Exec(tb.Context(), statement)
		require.NoError(tb, err)
		tb.Cleanup(func() { require.NoError(tb, execute(admin, citusLock, undo)) })
	}

	owner := "DEFAULT"
	var createsRoles bool
	require.NoError(tb, conn.QueryRow(tb.Context(),
		"SELECT rolsuper OR rolcreaterole FROM pg_roles WHERE rolname = current_user").Scan(&createsRoles))
	if createsRoles {
		password := rand.Text()
		// An admin who is no superuser must be a member of a role to give it a database.
		create(fmt.Sprintf("CREATE ROLE %[1]s LOGIN PASSWORD '%[2]s'; GRANT %[1]s TO CURRENT_USER", name, password), "DROP ROLE "+name)
		owner, target.User = name, url.UserPassword(name, password)
		query.Del("user")
		query.Del("password")
	}
	create(createDatabase(name, owner), dropDatabase(name))
	if citus.RowsAffected() > 0 {
		spreadOverCitus(tb, conn, name, owner)
	}

	// libpq does not read "+" as a space.
	target.RawQuery = strings.ReplaceAll(query.Encode(), "+", "%20")
	return target.String()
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
