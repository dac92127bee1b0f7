package migrations_test

import (
	"strings"
	"testing"

	"entgo.io/ent/dialect"
	entsql "entgo.io/ent/dialect/sql"
	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/stretchr/testify/require"

	"example.com/tenantd/ent/migrate"
	"example.com/tenantd/internal/db/migrations"
	"example.com/tenantd/internal/test/pgtest"
)

func TestMain(m *testing.M) { pgtest.Main(m) }

func migrated(t *testing.T) *pgx.ConnConfig {
	t.Helper()
	config, err := pgx.ParseConfig(pgtest.NewDatabase(t))
	require.NoError(t, err)
	config.DefaultQueryExecMode = pgx.QueryExecModeExec
	require.NoError(t, migrations.Apply(t.Context(), config))
	return config
}

func TestMigrationsBuildExactlyTheEntSchema(t *testing.T) {
	t.Parallel()
	db := stdlib.OpenDB(*migrated(t))
	defer db.Close()
	difference := func() string {
		var sql strings.Builder
		require.NoError(t, migrate.NewSchema(entsql.OpenDB(dialect.Postgres, db)).
			WriteTo(t.Context(), &sql, migrate.WithDropColumn(true), migrate.WithDropIndex(true)))
		return sql.String()
	}
	require.Empty(t, difference())

	_, err := db.ExecContext(t.Context(), "DROP INDEX tenant_users_seats")
	require.NoError(t, err)
	require.Contains(t, difference(), "tenant_users_seats", "the comparison notices a difference")
}

func TestABinaryOlderThanItsDatabaseRefusesToStart(t *testing.T) {
	t.Parallel()
	config := migrated(t)
	require.NoError(t, migrations.Apply(t.Context(), config))

	db := stdlib.OpenDB(*config)
	defer db.Close()
	_, err := db.ExecContext(t.Context(), "INSERT INTO tenantd_migrations (version_id, is_applied) VALUES (9999, true)")
	require.NoError(t, err)
	require.ErrorContains(t, migrations.Apply(t.Context(), config), "the database is at version 9999")
}
