package tenantmigrate

import (
	"context"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/migrationstate"
	"example.com/tenantd/internal/db/tenantschema"
	"example.com/tenantd/internal/rules/locks"
)

// CreateAppTables runs every migration in a schema that has just been created, whatever an earlier schema of
// the tenant had. It never commits.
func (f Folder) CreateAppTables(ctx context.Context, tx *ent.Tx, tenant *ent.Tenant) error {
	state, err := lockState(ctx, tx, tenant.ID)
	if err != nil {
		return err
	}
	scripts := f.scripts()
	for i := range scripts {
		scripts[i].Statements = f[i].inNewSchema
	}
	if err := tenantschema.Of(tx, tenant).RunScripts(ctx, scripts); err != nil {
		return err
	}
	return saveApplied(ctx, tx, state, applied{}.with(f))
}

func (f Folder) scripts() []tenantschema.Script {
	scripts := make([]tenantschema.Script, len(f))
	for i, migration := range f {
		scripts[i] = migration.Script
	}
	return scripts
}

// applied holds the keys of the migrations that a tenant has.
type applied map[string]bool

// applied reads a tenant's record. Older releases stored only the first number of each file's name, in
// Versions. Such a number stands for the first file that starts with it, such as V1_1__tax.sql.
func (f Folder) applied(state *ent.MigrationState) applied {
	keys := applied{}
	for _, key := range state.Applied {
		keys[key] = true
	}
	for _, first := range state.Versions {
		key := strconv.Itoa(first)
		if keys[key] {
			continue
		}
		if i := slices.IndexFunc(f, func(m Migration) bool { return m.wasRecordedAs(first) }); i >= 0 {
			key = f[i].key
		}
		keys[key] = true
	}
	return keys
}

// wasRecordedAs reports whether a record of first numbers can mean this migration. Names such as
// V1.1__tax.sql, and those in subfolders, were not read then.
func (m *Migration) wasRecordedAs(first int) bool {
	if len(m.Version) == 0 || m.Version[0] != first {
		return false
	}
	return len(m.Version) == 1 || path.Dir(m.Name) == "." && !strings.HasPrefix(strings.TrimLeft(m.Name, "vV0123456789"), ".")
}

// with adds migrations. A repeatable one replaces its earlier checksum, so that it runs when it is changed back.
func (a applied) with(migrations Folder) applied {
	for _, migration := range migrations {
		if migration.Version == nil {
			maps.DeleteFunc(a, func(key string, _ bool) bool { return strings.HasPrefix(key, migration.Name+"/") })
		}
		a[migration.key] = true
	}
	return a
}

// highest is nil if there is no version.
func (a applied) highest() (highest Version) {
	for key := range a {
		if version := parseVersion(key); version.compare(highest) > 0 {
			highest = version
		}
	}
	return highest
}

// without returns the migrations that have not been applied.
func (f Folder) without(a applied) (rest Folder) {
	for _, migration := range f {
		if !a[migration.key] {
			rest = append(rest, migration)
		}
	}
	return rest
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

func saveApplied(ctx context.Context, tx *ent.Tx, state *ent.MigrationState, keys applied) error {
	state.Versions, state.Applied, state.Failure = nil, nil, ""
	for key := range keys {
		state.Applied = append(state.Applied, key)
		if version := parseVersion(key); len(version) == 1 {
			state.Versions = append(state.Versions, version[0])
		}
	}
	slices.Sort(state.Versions)
	slices.Sort(state.Applied)
	return saveState(ctx, tx, state)
}

func saveState(ctx context.Context, tx *ent.Tx, state *ent.MigrationState) error {
	versions, keys := append([]int{}, state.Versions...), append([]string{}, state.Applied...)
	if state.ID == 0 {
		return tx.MigrationState.Create().
			SetTenantID(state.TenantID).SetVersions(versions).SetApplied(keys).SetFailure(state.Failure).Exec(ctx)
	}
	return tx.MigrationState.Update().Where(migrationstate.ID(state.ID)).
		SetVersions(versions).SetApplied(keys).SetFailure(state.Failure).Exec(ctx)
}
