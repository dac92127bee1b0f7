package adoption

import (
	"context"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/tenant"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/db/layout"
	"example.com/tenantd/internal/db/tenantschema"
	"example.com/tenantd/internal/rules/store"
)

// SetLayout makes a layout the installation's, unless the tenants that it has do not fit it.
func (s Service) SetLayout(ctx context.Context, l *layout.Layout) error {
	return s.Store.InTx(ctx, func(tx *ent.Tx) error { return changeLayout(ctx, tx, l) })
}

// changeLayout stores a layout, and uses it for the rest of the transaction.
func changeLayout(ctx context.Context, tx *ent.Tx, next *layout.Layout) error {
	if err := checkLayout(ctx, tx, next); err != nil {
		return err
	}
	return store.SetLayout(ctx, tx)
}

// checkLayout leaves the transaction with the next layout. Once tenantd has written rows, a layout can
// still be edited, but it has to describe the tables that those rows are in.
func checkLayout(ctx context.Context, tx *ent.Tx, next *layout.Layout) error {
	current := tenantschema.LayoutOf(tx)
	tenantschema.UseLayout(tx, next)
	if current.Source == next.Source {
		return nil
	}
	refuse := func(why string) error {
		return fault.Invalid("layout", "The layout cannot change from %s to %s: %s. An installation has one layout for all its tenants.", current.Name, next.Name, why)
	}
	all, err := tx.Tenant.Query().Order(tenant.ByID()).Select(tenant.FieldSlug, tenant.FieldSchemaName).All(ctx)
	if err != nil {
		return err
	}
	hasLeftovers, err := tx.MirrorLeftover.Query().Exist(ctx)
	if err != nil {
		return err
	}
	if was, is := current.Users, next.Users; (len(all) > 0 || hasLeftovers) && (was.Table != is.Table || was.AccountID != is.AccountID) {
		return refuse("rows are already linked through " + was.Table + "." + was.AccountID)
	}
	for _, t := range all {
		switch present, err := tenantschema.Of(tx, t).Presence(ctx); {
		case err != nil:
			return err
		case present.Schema && len(present.MissingTables) > 0:
			return refuse("the tenant " + t.Slug + " has no table " + present.MissingTables[0])
		case len(present.MissingColumns) > 0:
			return refuse("the tenant " + t.Slug + " has no column " + present.MissingColumns[0].Table + "." + present.MissingColumns[0].Name)
		}
	}
	return nil
}
