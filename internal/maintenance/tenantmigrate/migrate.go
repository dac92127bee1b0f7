package tenantmigrate

import (
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/jackc/pgerrcode"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/db/tenantschema"
	"example.com/tenantd/internal/rules/audit"
	"example.com/tenantd/internal/rules/store"
)

// otherRunWait is how long a run waits for another that is migrating the same tenant, or for the server
// to notice that a killed one is gone.
const otherRunWait = time.Hour

// Service applies a folder to the tenants that exist.
type Service struct {
	Store  *store.Store
	Folder Folder
}

// Migrate runs a tenant's pending migrations, and returns its new status. A failure is kept for the
// status view too.
func (s Service) Migrate(ctx context.Context, tenantID int) (Status, error) {
	status, err := s.run(ctx, tenantID, s.Folder)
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

// run uses one transaction, unless a file needs an enum value that an earlier one adds. PostgreSQL
// allows that only after a commit, so the files before it then go first, by themselves.
func (s Service) run(ctx context.Context, tenantID int, wanted Folder) (Status, error) {
	for {
		var tried Folder
		status, err := s.change(ctx, tenantID, "tenant.migrated", wanted, func(schema *tenantschema.Schema, pending Folder) error {
			tried = pending
			return schema.RunScripts(ctx, pending.scripts())
		})
		failed, ok := errors.AsType[*tenantschema.ScriptError](err)
		if !ok || failed.Index == 0 || !postgres.HasCode(err, pgerrcode.UnsafeNewEnumValueUsage) {
			return status, err
		}
		if status, err := s.run(ctx, tenantID, tried[:failed.Index]); err != nil {
			return status, err
		}
	}
}

// UpTo returns the migrations up to the one with a version, such as 3 or 1.1, or with a name.
func (f Folder) UpTo(last string) (Folder, error) {
	version := parseVersion(strings.TrimLeft(last, "vV"))
	i := slices.IndexFunc(f, func(m Migration) bool {
		return m.Version != nil && (m.Version.compare(version) == 0 || m.Name == last || strings.HasPrefix(m.Name, last+"/"))
	})
	if i < 0 && len(version) == 1 {
		// A first number is enough while only one file has it.
		means := func(m Migration) bool { return m.wasRecordedAs(version[0]) }
		if i = slices.IndexFunc(f, means); slices.ContainsFunc(f[i+1:], means) {
			i = -1
		}
	}
	if i < 0 {
		return nil, fault.Invalid("baseline", "No migration has the version %s. Give the number of the last one that the schema has.", last)
	}
	return f[:i+1], nil
}

// Baseline notes that a tenant already has some migrations, as an adopted schema may. It runs none of them.
func (s Service) Baseline(ctx context.Context, tenantID int, has Folder) (Status, error) {
	return s.change(ctx, tenantID, "tenant.baselined", has, func(*tenantschema.Schema, Folder) error { return nil })
}

type step func(schema *tenantschema.Schema, pending Folder) error

// change takes a step with those of the wanted migrations that the tenant lacks, and records them.
func (s Service) change(ctx context.Context, tenantID int, action string, wanted Folder, take step) (Status, error) {
	var before, after Status
	err := s.Store.InBulkTx(postgres.WithLockWait(ctx, otherRunWait), tenantID, func(tx *ent.Tx) error {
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
		before = s.Folder.status(tenant, state)
		has := s.Folder.applied(state)
		pending := wanted.without(has)
		if len(pending) == 0 {
			after = before
			return nil
		}
		if err := take(tenantschema.Of(tx, tenant), pending); err != nil {
			return err
		}
		if err := saveApplied(ctx, tx, state, has.with(pending)); err != nil {
			return err
		}
		after = s.Folder.status(tenant, state)
		audit.Record(tx, audit.Event{Action: action, TenantID: tenantID, Changes: audit.Changes{
			{Field: "version", From: before.auditVersion(), To: after.auditVersion()},
		}})
		return nil
	})
	if err != nil {
		return before, err
	}
	return after, nil
}
