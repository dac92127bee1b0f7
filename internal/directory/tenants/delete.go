package tenants

import (
	"context"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/mirrorleftover"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/db/tenantschema"
	"example.com/tenantd/internal/rules/locks"
)

// Delete removes a suspended tenant and its assignments. Its schema stays unless dropSchema is set.
func (s Service) Delete(ctx context.Context, id int, confirmSlug string, dropSchema bool) error {
	return s.Store.InTenantTx(ctx, id, func(tx *ent.Tx) error {
		t, err := locks.Tenant(ctx, tx, id)
		switch {
		case err != nil:
			return err
		case confirmSlug != t.Slug:
			return fault.Invalid("confirmSlug", "Set confirmSlug to the slug of the tenant to delete.")
		case t.IsActive:
			return fault.New(fault.InUse, "The tenant is active. Suspend it before you delete it.")
		}
		if dropSchema {
			if err := drop(ctx, tx, t); err != nil {
				return err
			}
		}
		return tx.Tenant.DeleteOneID(id).Exec(ctx)
	})
}

func drop(ctx context.Context, tx *ent.Tx, t *ent.Tenant) error {
	if err := locks.Members(ctx, tx, t.ID); err != nil {
		return err
	}
	if _, err := tx.MirrorLeftover.Delete().Where(mirrorleftover.SchemaName(t.SchemaName)).Exec(ctx); err != nil {
		return err
	}
	return tenantschema.Of(tx, t).Drop(ctx)
}
