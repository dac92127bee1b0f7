package tenantmigrate

import (
	"cmp"
	"context"
	"strconv"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/migrationstate"
	"example.com/tenantd/ent/predicate"
	"example.com/tenantd/ent/tenant"
	"example.com/tenantd/internal/rules/audit"
)

// Status is how far one tenant has come.
type Status struct {
	TenantID int    `json:"tenantId,string"`
	Slug     string `json:"slug"`
	// FullVersion is the highest version that has been applied, such as "3" or "1.1", and Version its first number.
	Version     *int   `json:"version"`
	FullVersion string `json:"fullVersion,omitempty"`
	// Pending names the files that are yet to run.
	Pending []string `json:"pending"`
	// Failure is why the last attempt to run them failed.
	Failure string `json:"error,omitempty"`
}

// Statuses returns the status of the tenants that match, by id. It reads only global tables.
func (s Service) Statuses(ctx context.Context, match ...predicate.Tenant) ([]Status, error) {
	tenants, err := s.Store.Tenant.Query().Where(match...).Order(tenant.ByID()).Select(tenant.FieldSlug).All(ctx)
	if err != nil {
		return nil, err
	}
	states, err := s.Store.MigrationState.Query().Where(migrationstate.HasTenantWith(match...)).All(ctx)
	if err != nil {
		return nil, err
	}
	byTenant := make(map[int]*ent.MigrationState, len(states))
	for _, state := range states {
		byTenant[state.TenantID] = state
	}
	statuses := make([]Status, len(tenants))
	for i, t := range tenants {
		statuses[i] = s.Folder.status(t, cmp.Or(byTenant[t.ID], &ent.MigrationState{}))
	}
	return statuses, nil
}

func (f Folder) status(t *ent.Tenant, state *ent.MigrationState) Status {
	status := Status{TenantID: t.ID, Slug: t.Slug, Pending: []string{}}
	has := f.applied(state)
	if highest := has.highest(); highest != nil {
		status.Version, status.FullVersion = new(highest[0]), highest.String()
	}
	for _, migration := range f.without(has) {
		status.Pending, status.Failure = append(status.Pending, migration.Name), state.Failure
	}
	return status
}

// auditVersion is a number wherever the version is one.
func (s Status) auditVersion() any {
	if s.Version == nil || strconv.Itoa(*s.Version) == s.FullVersion {
		return audit.Optional(s.Version)
	}
	return s.FullVersion
}
