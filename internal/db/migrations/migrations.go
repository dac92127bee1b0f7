// Package migrations creates and upgrades the global tables. A released file in sql/ is never
// edited: a change is a new file.
package migrations

import (
	"context"
	"embed"
	"fmt"
	"io/fs"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/pressly/goose/v3"

	"example.com/tenantd/internal/db/postgres"
)

//go:embed sql/*.sql
var files embed.FS

// Apply brings the database up to this binary's version, and refuses one that is already past it.
// Replicas that start together take turns, so each migration runs once.
func Apply(ctx context.Context, config *pgx.ConnConfig) error {
	db := stdlib.OpenDB(*config)
	defer db.Close()

	// goose's own lock lasts for a session, which a pooler does not keep. This one belongs to a
	// transaction on a second connection, and also ends if the process is killed.
	lock, err := db.BeginTx(ctx, nil)
	if err != nil {
		return err
	}
	defer lock.Rollback() //nolint:errcheck // It wrote nothing.
	if _, err := lock.ExecContext(ctx, `SELECT pg_advisory_xact_lock(hashtext('tenantd migrations'))`); err != nil {
		return err
	}

	sql, err := fs.Sub(files, "sql")
	if err != nil {
		return err
	}
	provider, err := goose.NewProvider(goose.DialectPostgres, db, sql, goose.WithTableName("tenantd_migrations"))
	if err != nil {
		return err
	}
	current, known, err := provider.GetVersions(ctx)
	if err != nil {
		return fmt.Errorf("cannot read the database's version: %w", err)
	}
	if current > known {
		return fmt.Errorf("the database is at version %d, but this tenantd knows only up to %d; run a newer tenantd", current, known)
	}
	if _, err := provider.Up(ctx); err != nil {
		return fmt.Errorf("cannot migrate the database: %w", err)
	}
	if _, err := db.ExecContext(ctx, postgres.SetUpCitus); err != nil {
		return fmt.Errorf("cannot set the database up for Citus: %w", err)
	}
	return nil
}
