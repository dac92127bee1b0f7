// Package tenants creates, changes, finds and deletes tenants.
package tenants

import (
	"context"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/directory"
	"example.com/tenantd/internal/rules/locks"
	"example.com/tenantd/internal/rules/store"
)

// Service holds the use cases.
type Service struct{ Store *store.Store }

// UpdateInput changes the fields that are given.
type UpdateInput struct {
	Name             *string
	Slug             *string
	IsActive         *bool
	PlanID           directory.Optional[int]
	MaxUsersOverride directory.Optional[int]
}

// Update changes, suspends or resumes a tenant.
func (s Service) Update(ctx context.Context, id int, in UpdateInput) (updated *ent.Tenant, err error) {
	err = s.Store.InTenantTx(ctx, id, func(tx *ent.Tx) error {
		if _, err := locks.Tenant(ctx, tx, id); err != nil {
			return err
		}
		update := tx.Tenant.UpdateOneID(id).SetNillableName(in.Name).SetNillableSlug(in.Slug).SetNillableIsActive(in.IsActive)
		directory.Apply(in.PlanID, update.SetPlanID, update.ClearPlanID)
		directory.Apply(in.MaxUsersOverride, update.SetMaxUsersOverride, update.ClearMaxUsersOverride)
		updated, err = update.Save(ctx)
		return err
	})
	return updated, err
}
