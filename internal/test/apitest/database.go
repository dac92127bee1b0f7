package apitest

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/db/sqltext"
	"example.com/tenantd/internal/test/apitest/gql"
)

// The helpers here use plain SQL and none of tenantd's code, as a tenant's application would. They
// take no context from the test, so that they also work in its clean-up.

// Exec runs SQL. Without arguments it may hold several statements.
func (e *Env) Exec(tb testing.TB, sql string, args ...any) {
	tb.Helper()
	if len(args) == 0 && strings.Contains(sql, ";") && e.OnCitus(tb) {
		e.execOneByOne(tb, sql)
		return
	}
	_, err := e.DB.Exec(context.Background(), sql, args...)
	require.NoError(tb, err, sql)
}

// execOneByOne is for Citus, which takes the text of a DDL statement to be all that was sent.
func (e *Env) execOneByOne(tb testing.TB, sql string) {
	tb.Helper()
	conn, err := e.DB.Acquire(context.Background())
	require.NoError(tb, err)
	defer conn.Release()
	scanner := sqltext.NewScanner(sql)
	scanner.OnNote = func(sqltext.Token) (bool, error) { return false, nil }
	for {
		statement, err := scanner.Next()
		if errors.Is(err, io.EOF) {
			return
		}
		require.NoError(tb, err)
		_, err = conn.Exec(context.Background(), statement.SQL)
		require.NoError(tb, err, statement.SQL)
	}
}

// Column returns the single column of a query.
func Column[T any](tb testing.TB, e *Env, sql string, args ...any) []T {
	tb.Helper()
	rows, _ := e.DB.Query(context.Background(), sql, args...)
	values, err := pgx.CollectRows(rows, pgx.RowTo[T])
	require.NoError(tb, err, sql)
	return values
}

// Value returns the single value of a query.
func Value[T any](tb testing.TB, e *Env, sql string, args ...any) T {
	tb.Helper()
	values := Column[T](tb, e, sql, args...)
	require.Len(tb, values, 1, sql)
	return values[0]
}

// Table is the quoted name of a table in the tenant's schema.
func Table(tenant *gql.Tenant, name string) string {
	return pgx.Identifier{tenant.SchemaName, name}.Sanitize()
}

// MirrorRow is a row of a tenant's users table, with NULL as the empty string.
type MirrorRow struct {
	ID           int64
	UserID       string
	Email        string
	FullName     string
	PasswordHash string
	Role         string
	// RoleOfID is the name of the role that role_id points at.
	RoleOfID string
	IsActive bool
}

// Mirror returns the tenant's users table, by id.
func (e *Env) Mirror(tb testing.TB, tenant *gql.Tenant) []MirrorRow {
	tb.Helper()
	rows, _ := e.DB.Query(context.Background(), fmt.Sprintf(`
		SELECT u.id, coalesce(u.saas_user_id::text, ''), coalesce(u.email, ''), coalesce(u.full_name, ''),
			coalesce(u.password_hash, ''), coalesce(u.role, ''), coalesce(r.name, ''), u.is_active
		FROM %s u LEFT JOIN %s r ON r.id = u.role_id ORDER BY u.id`, Table(tenant, "users"), Table(tenant, "roles")))
	mirror, err := pgx.CollectRows(rows, pgx.RowToStructByPos[MirrorRow])
	require.NoError(tb, err)
	return mirror
}

// MirrorOf returns an account's row in the tenant's users table.
func (e *Env) MirrorOf(tb testing.TB, tenant *gql.Tenant, userID string) MirrorRow {
	tb.Helper()
	mirror := e.Mirror(tb, tenant)
	i := slices.IndexFunc(mirror, func(row MirrorRow) bool { return row.UserID == userID })
	require.NotEqual(tb, -1, i, "%s has no row for account %s", tenant.SchemaName, userID)
	return mirror[i]
}

// Snapshot is every table of the database, by name, with its rows as sorted JSON.
type Snapshot map[string][]string

// Snapshot reads all tables but the sign-in throttle's, which a refusal is meant to change.
func (e *Env) Snapshot(tb testing.TB) Snapshot {
	tb.Helper()
	snapshot := Snapshot{}
	for _, table := range Column[string](tb, e, `
		SELECT format('%I.%I', schemaname, tablename) FROM pg_tables
		WHERE schemaname !~ '^(pg_|information_schema$|citus|columnar)' AND tablename <> 'sign_in_counters'`) {
		snapshot[table] = Column[string](tb, e, "SELECT to_jsonb(t)::text FROM "+table+" t ORDER BY 1")
	}
	return snapshot
}

// Find returns the rows that hold the text, in any case, each after its table's name.
func (s Snapshot) Find(text string) []string {
	var found []string
	for table, rows := range s {
		for _, row := range rows {
			if strings.Contains(strings.ToLower(row), strings.ToLower(text)) {
				found = append(found, table+" "+row)
			}
		}
	}
	return found
}

// RequireUnchanged runs act, and requires that it leaves every table as it was.
func (e *Env) RequireUnchanged(tb testing.TB, act func()) {
	tb.Helper()
	before := e.Snapshot(tb)
	act()
	require.Equal(tb, before, e.Snapshot(tb), "the database changed")
}

// OnCitus reports whether the database has the Citus extension.
func (e *Env) OnCitus(tb testing.TB) bool {
	tb.Helper()
	return Value[bool](tb, e, "SELECT EXISTS (SELECT FROM pg_extension WHERE extname = 'citus')")
}

// Sessions counts the database's sessions that meet a condition on pg_stat_activity. On Citus that is on all nodes.
func (e *Env) Sessions(tb testing.TB, condition string) int {
	tb.Helper()
	view := "pg_stat_activity"
	if e.OnCitus(tb) {
		view = "citus_stat_activity"
	}
	return Value[int](tb, e, "SELECT count(*) FROM "+view+" WHERE datname = current_database() AND "+condition)
}

// LockWaiters counts the sessions that wait for a lock.
func (e *Env) LockWaiters(tb testing.TB) int {
	tb.Helper()
	return e.Sessions(tb, "wait_event_type = 'Lock'")
}
