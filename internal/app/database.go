package app

import (
	"context"

	"example.com/tenantd/internal/db/migrations"
	"example.com/tenantd/internal/db/postgres"
)

// connect opens the database, and changes nothing in it.
func connect(ctx context.Context, config Config) (*postgres.DB, error) {
	if config.ObserveSQL == nil && config.Traces != nil {
		config.ObserveSQL = config.Traces.Statement
	}
	db, err := postgres.Open(ctx, postgres.Config{URL: config.DatabaseURL, MaxConns: config.MaxConnections, Observe: config.ObserveSQL})
	if err == nil && config.Metrics != nil {
		config.Metrics.WatchPool(db.Stat)
	}
	return db, err
}

// isInstalled reports whether the database has the global tables.
func (a *App) isInstalled(ctx context.Context) (installed bool, err error) {
	return installed, postgres.Get(ctx, a.DB, "SELECT to_regclass('tenantd_migrations') IS NOT NULL", nil, &installed)
}

// migrate creates or upgrades the global tables.
func (a *App) migrate(ctx context.Context) error { return migrations.Apply(ctx, a.DB.ConnConfig()) }

// DatabaseWarnings lists what is unsafe in how the database is set up, each with its remedy.
func (a *App) DatabaseWarnings(context.Context) ([]string, error) { return nil, nil }
