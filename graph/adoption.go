package graph

import (
	"context"

	"example.com/tenantd/graph/model"
	"example.com/tenantd/internal/base/pointer"
	"example.com/tenantd/internal/directory/tenants"
	"example.com/tenantd/internal/maintenance/adoption"
)

func (r mutationResolver) AdoptTenant(ctx context.Context, input tenants.CreateInput, schemaName string, dryRun *bool) (*model.Adoption, error) {
	adopted, err := r.services.Adoption.Adopt(ctx, input, schemaName, adoption.Options{DryRun: pointer.Value(dryRun)})
	if err != nil {
		return nil, err
	}
	tenant, err := one(model.Tenants, adopted.Tenant, nil)
	return &model.Adoption{Tenant: tenant, Report: adopted.Report}, err
}
