package graph

import (
	"context"

	"example.com/tenantd/internal/maintenance/drift"
)

func (r queryResolver) TenantDrift(ctx context.Context, tenantID int) ([]*drift.Drift, error) {
	return r.services.Drift.Check(ctx, tenantID)
}

func (r mutationResolver) RepairTenant(ctx context.Context, tenantID int) ([]*drift.Drift, error) {
	return r.services.Drift.Repair(ctx, tenantID)
}
