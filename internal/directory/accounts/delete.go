package accounts

import (
	"context"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/base/fault"
)

// Delete erases a person. The hooks remove their assignments, and their email, name and hash from
// the tenants' tables and the audit log.
func (s Service) Delete(ctx context.Context, id int) error {
	err := s.Store.InTx(ctx, func(tx *ent.Tx) error { return tx.SaasUser.DeleteOneID(id).Exec(ctx) })
	if ent.IsNotFound(err) {
		return fault.NoUser(id)
	}
	return err
}
