package tenants

import (
	"context"
	"strings"

	"github.com/jackc/pgerrcode"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/mirrorleftover"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/db/tenantschema"
	"example.com/tenantd/internal/rules/audit"
	"example.com/tenantd/internal/rules/locks"
	"example.com/tenantd/internal/rules/mirror"
)

// DeleteInput says which tenant is meant, and how far to go.
type DeleteInput struct {
	ConfirmSlug string
	DropSchema  bool
	// Force is for a tenant whose tables cannot be written. It need not be suspended, and if its rows
	// cannot be deactivated they stay as they are.
	Force bool
}

// Delete removes a suspended tenant and its assignments. Its schema stays unless it is to be dropped.
func (s Service) Delete(ctx context.Context, id int, in DeleteInput) error {
	err := s.Store.InTenantTx(ctx, id, func(tx *ent.Tx) error { return deleteTenant(ctx, tx, id, in) })
	unwritable := fault.Is(err, fault.SyncFailed) || postgres.HasCode(err, pgerrcode.LockNotAvailable)
	if !in.Force || in.DropSchema || !unwritable {
		return err
	}
	return s.Store.InTenantTx(ctx, id, func(tx *ent.Tx) error {
		mirror.Skip(tx, id)
		audit.AddToTenantDeletion(tx, id, audit.Change{Field: "rowsLeftAsTheyWere", To: true})
		return deleteTenant(ctx, tx, id, in)
	})
}

func deleteTenant(ctx context.Context, tx *ent.Tx, id int, in DeleteInput) error {
	t, err := locks.Tenant(ctx, tx, id)
	switch {
	case err != nil:
		return err
	case in.ConfirmSlug != t.Slug:
		return fault.Invalid("confirmSlug", "Set confirmSlug to the slug of the tenant to delete.")
	case t.IsActive && !in.Force:
		return fault.New(fault.InUse, "The tenant is active. Suspend it before you delete it.")
	}
	table, err := tenantschema.Of(tx, t).UsersTableID(ctx)
	if err != nil {
		return err
	} else if table == nil {
		audit.AddToTenantDeletion(tx, id, audit.Change{Field: "usersTableNotFound", To: true})
	}
	if !in.DropSchema {
		return tx.Tenant.DeleteOneID(id).Exec(ctx)
	}
	if err := locks.Members(ctx, tx, id); err != nil {
		return err
	}
	if err := dropSchema(ctx, tx, t); err != nil {
		return err
	}
	if err := tx.Tenant.DeleteOneID(id).Exec(ctx); err != nil || table == nil {
		return err // A table that was not there to drop may be elsewhere, with its leftovers.
	}
	_, err = tx.MirrorLeftover.Delete().Where(mirrorleftover.SchemaName(t.SchemaName)).Exec(ctx)
	return err
}

// maxNamed bounds the objects that a refusal's message names. Its details list more.
const (
	maxNamed  = 10
	maxListed = 1000
)

func dropSchema(ctx context.Context, tx *ent.Tx, t *ent.Tenant) error {
	schema := tenantschema.Of(tx, t)
	dependents, err := schema.Dependents(ctx)
	if err != nil {
		return err
	}
	var expendable, needed []string
	for _, dependent := range dependents {
		if dependent.Expendable {
			expendable = append(expendable, dependent.Name)
		} else {
			needed = append(needed, dependent.Name)
		}
	}
	if len(needed) > 0 {
		return fault.New(fault.InUse,
			"Dropping the schema %s would also drop things outside it (%d), such as: %s. "+
				"Move what they depend on out of the schema (for an extension, with ALTER EXTENSION … SET SCHEMA public), or keep the schema.",
			t.SchemaName, len(needed), strings.Join(needed[:min(len(needed), maxNamed)], "; "),
		).With("dependents", needed[:min(len(needed), maxListed)])
	}
	if len(expendable) > 0 {
		audit.AddToTenantDeletion(tx, t.ID, audit.Change{Field: "droppedElsewhere", From: expendable})
	}
	return schema.Drop(ctx)
}
