package tenantmigrate

import (
	"context"
	"slices"
	"time"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/rules/audit"
	"example.com/tenantd/internal/rules/store"
)

// turnWait is how long a run waits for another that is migrating the same tenant, or for the server
// to notice that a killed one is gone.
const turnWait = time.Hour

// Service applies a folder to the tenants that exist.
type Service struct {
	Store  *store.Store
	Folder Folder
}

// Migrate runs a tenant's pending migrations in one transaction, and returns its new status. A
// failure is kept for the status view too.
func (s Service) Migrate(ctx context.Context, tenantID int) (Status, error) {
	status, err := s.change(ctx, tenantID, "tenant.migrated", s.Folder,
		func(tx *ent.Tx, tenant *ent.Tenant, state *ent.MigrationState, pending Folder) error {
			return pending.run(ctx, tx, tenant, state)
		})
	if err == nil || ctx.Err() != nil || fault.Is(err, fault.TenantNotFound) {
		return status, err
	}
	// The migration's error is the one to return, even when noting it fails as well.
	_ = s.Store.InTx(ctx, func(tx *ent.Tx) error {
		state, lockErr := lockState(ctx, tx, tenantID)
		if lockErr != nil {
			return lockErr
		}
		state.Failure = err.Error()
		return saveState(ctx, tx, state)
	})
	return status, err
}

// Baseline notes that a tenant already has the migrations up to a version, as an adopted schema may.
// It runs none of them.
func (s Service) Baseline(ctx context.Context, tenantID, version int) (Status, error) {
	last := slices.IndexFunc(s.Folder, func(m Migration) bool { return m.Version == version })
	if last < 0 {
		return Status{}, fault.Invalid("baseline", "No migration has the version %d. Give the number of the last one that the schema has.", version)
	}
	return s.change(ctx, tenantID, "tenant.baselined", s.Folder[:last+1],
		func(tx *ent.Tx, _ *ent.Tenant, state *ent.MigrationState, pending Folder) error {
			return pending.record(ctx, tx, state)
		})
}

type step func(tx *ent.Tx, tenant *ent.Tenant, state *ent.MigrationState, pending Folder) error

// change takes a step with those of the wanted migrations that the tenant lacks.
func (s Service) change(ctx context.Context, tenantID int, action string, wanted Folder, take step) (status Status, err error) {
	err = s.Store.InBulkTx(postgres.WithLockWait(ctx, turnWait), tenantID, func(tx *ent.Tx) error {
		state, err := lockState(ctx, tx, tenantID)
		if err != nil {
			return err
		}
		tenant, err := tx.Tenant.Get(ctx, tenantID)
		if ent.IsNotFound(err) {
			return fault.NoTenant(tenantID)
		} else if err != nil {
			return err
		}
		before := s.Folder.status(tenant, state)
		if pending := wanted.without(state.Versions); len(pending) > 0 {
			if err := take(tx, tenant, state, pending); err != nil {
				return err
			}
			audit.Record(tx, audit.Event{Action: action, TenantID: tenantID, Changes: audit.Changes{
				{Field: "version", From: audit.Optional(before.Version), To: slices.Max(state.Versions)},
			}})
		}
		status = s.Folder.status(tenant, state)
		return nil
	})
	return status, err
}
