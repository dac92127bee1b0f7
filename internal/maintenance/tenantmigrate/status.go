package tenantmigrate

import (
	"cmp"
	"context"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/migrationstate"
	"example.com/tenantd/ent/predicate"
	"example.com/tenantd/ent/tenant"
)

// Status is how far one tenant has come.
type Status struct {
	TenantID int    `json:"tenantId,string"`
	Slug     string `json:"slug"`
	// Version is the highest that has been applied, or nil.
	Version *int `json:"version"`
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
	if n := len(state.Versions); n > 0 {
		status.Version = new(state.Versions[n-1])
	}
	for _, migration := range f.without(state.Versions) {
		status.Pending, status.Failure = append(status.Pending, migration.Name), state.Failure
	}
	return status
}
