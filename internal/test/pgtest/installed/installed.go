// Package installed hands out test databases that have the global tables and no data.
package installed

import (
	"context"
	"testing"

	"github.com/jackc/pgx/v5/pgxpool"

	"example.com/tenantd/internal/db/migrations"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/test/pgtest"
)

// Database returns the URL of one that the test has to itself, and a pool on it.
func Database(tb testing.TB) (string, *pgxpool.Pool) {
	tb.Helper()
	return databases.Database(tb)
}

var databases = pgtest.Recycler{Install: func(ctx context.Context, url string) error {
	db, err := postgres.Open(ctx, postgres.Config{URL: url, MaxConns: 1, FindSchema: migrations.FindSchema("")})
	if err != nil {
		return err
	}
	defer db.Close()
	return migrations.Migrate(ctx, db)
}}
