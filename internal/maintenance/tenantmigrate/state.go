package tenantmigrate

import (
	"context"
	"slices"
	"strconv"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/migrationstate"
	"example.com/tenantd/internal/db/tenantschema"
	"example.com/tenantd/internal/rules/locks"
)

// CreateAppTables runs every migration in a schema that has just been created, whatever an earlier schema of
// the tenant had.
func (f Folder) CreateAppTables(ctx context.Context, tx *ent.Tx, tenant *ent.Tenant) error {
	state, err := lockState(ctx, tx, tenant.ID)
	if err != nil {
		return err
	}
	state.Versions = nil
	return f.run(ctx, tx, tenant, state)
}

// run runs the migrations and adds them to the state.
func (f Folder) run(ctx context.Context, tx *ent.Tx, tenant *ent.Tenant, state *ent.MigrationState) error {
	scripts := make([]tenantschema.Script, len(f))
	for i, migration := range f {
		scripts[i] = migration.Script
	}
	if err := tenantschema.Of(tx, tenant).RunScripts(ctx, scripts); err != nil {
		return err
	}
	return f.record(ctx, tx, state)
}

// record adds the migrations to the state, without running them.
func (f Folder) record(ctx context.Context, tx *ent.Tx, state *ent.MigrationState) error {
	for _, migration := range f {
		state.Versions = append(state.Versions, migration.Version)
	}
	slices.Sort(state.Versions)
	state.Failure = ""
	return saveState(ctx, tx, state)
}

// lockState returns a tenant's state, which has no id if it has never been saved. The lock is not the
// tenant's row, so that a slow migration does not hold up assignments.
func lockState(ctx context.Context, tx *ent.Tx, tenantID int) (*ent.MigrationState, error) {
	locks.Name(ctx, tx, "migrations of tenant "+strconv.Itoa(tenantID))
	state, err := tx.MigrationState.Query().Where(migrationstate.TenantID(tenantID)).Only(ctx)
	if ent.IsNotFound(err) {
		return &ent.MigrationState{TenantID: tenantID}, nil
	}
	return state, err
}

func saveState(ctx context.Context, tx *ent.Tx, state *ent.MigrationState) error {
	versions := append([]int{}, state.Versions...)
	if state.ID == 0 {
		return tx.MigrationState.Create().SetTenantID(state.TenantID).SetVersions(versions).SetFailure(state.Failure).Exec(ctx)
	}
	return tx.MigrationState.Update().Where(migrationstate.ID(state.ID)).SetVersions(versions).SetFailure(state.Failure).Exec(ctx)
}
