package graph

import (
	"context"

	"golang.org/x/sync/errgroup"

	"example.com/tenantd/ent"
	"example.com/tenantd/graph/batch"
	"example.com/tenantd/graph/model"
	"example.com/tenantd/internal/db/tenantschema"
	"example.com/tenantd/internal/directory/roles"
)

func (r mutationResolver) CreateRole(ctx context.Context, tenantID int, input roles.Role) (*roles.Role, error) {
	return r.services.Roles.Create(ctx, tenantID, input)
}

func (r mutationResolver) UpdateRole(ctx context.Context, tenantID int, name string, input roles.UpdateInput) (*roles.Role, error) {
	return r.services.Roles.Update(ctx, tenantID, name, input)
}

func (r mutationResolver) DeleteRole(ctx context.Context, tenantID int, name string) (*string, error) {
	return orNull(r.services.Roles.Delete(ctx, tenantID, name))
}

func (r tenantResolver) Roles(ctx context.Context, tenant *model.Tenant) ([]*roles.Role, error) {
	all, err := r.services.rolesOf(ctx, tenant)
	pointers := make([]*roles.Role, len(all))
	for i := range all {
		pointers[i] = &all[i]
	}
	return pointers, err
}

func (r tenantUserResolver) Role(ctx context.Context, assignment *model.TenantUser) (*roles.Role, error) {
	tenant, err := r.Tenant(ctx, assignment)
	if err != nil {
		return nil, err
	}
	all, err := r.services.rolesOf(ctx, tenant)
	return all.Find(assignment.RoleName), err
}

// roleReaders is how many connections one request uses to read roles tables.
const roleReaders = 3

// rolesOf reads each tenant's table once. Each has its own error, so that a broken tenant does not
// hide the roles of the rest.
func (s *Services) rolesOf(ctx context.Context, tenant *model.Tenant) (tenantschema.Roles, error) {
	type reading struct {
		roles tenantschema.Roles
		err   error
	}
	result, _ := batch.Load(tenant.Group, "roles", tenant.ID, func(group []*ent.Tenant) (map[int]*reading, error) {
		var readers errgroup.Group
		readers.SetLimit(roleReaders)
		readings := map[int]*reading{}
		for _, t := range group {
			result := &reading{}
			readings[t.ID] = result
			readers.Go(func() error {
				result.roles, result.err = s.Roles.Of(ctx, t)
				return nil
			})
		}
		return readings, readers.Wait()
	})
	return result.roles, result.err
}
