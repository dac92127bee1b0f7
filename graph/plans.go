package graph

import (
	"context"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/directory/plans"
)

func (r queryResolver) Plans(ctx context.Context) ([]*ent.Plan, error) {
	return r.services.Plans.All(ctx)
}

func (r mutationResolver) CreatePlan(ctx context.Context, input plans.CreateInput) (*ent.Plan, error) {
	return r.services.Plans.Create(ctx, input)
}

func (r mutationResolver) UpdatePlan(ctx context.Context, id int, input plans.UpdateInput) (*ent.Plan, error) {
	return r.services.Plans.Update(ctx, id, input)
}

func (r mutationResolver) DeletePlan(ctx context.Context, id int) (*int, error) {
	return orNull(id, r.services.Plans.Delete(ctx, id))
}
