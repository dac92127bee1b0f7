package mirror

import (
	"context"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/db/tenantschema"
)

// CreateSchema builds a tenant's schema: first what the application's migrations expect to find,
// then those, then whatever tenantd still lacks.
func (m Mirror) CreateSchema(ctx context.Context, tx *ent.Tx, tenant *ent.Tenant) error {
	schema := tenantschema.Of(tx, tenant)
	if err := schema.Create(ctx, m.DefaultRoles); err != nil {
		return err
	}
	if m.CreateAppTables != nil {
		if err := m.CreateAppTables(ctx, tx, tenant); err != nil {
			return err
		}
	}
	return schema.Complete(ctx, m.DefaultRoles)
}
