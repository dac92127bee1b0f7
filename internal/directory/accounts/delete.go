package accounts

import (
	"context"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/saasuser"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/rules/locks"
	"example.com/tenantd/internal/rules/mirror"
)

// Delete erases a person. The hooks remove their assignments, and their email, name and hash from
// the tenants' tables and the audit log.
//
// That is one transaction, except for someone who has left hundreds of tenants: those rows are erased
// first, some at a time. The account goes last, so after a failure the call can be repeated.
func (s Service) Delete(ctx context.Context, id int) error {
	for more := true; more; {
		if err := s.Store.InTx(ctx, func(tx *ent.Tx) (err error) {
			more, err = deleteStep(ctx, tx, id)
			return err
		}); err != nil {
			return err
		}
	}
	return nil
}

func deleteStep(ctx context.Context, tx *ent.Tx, id int) (more bool, err error) {
	account, err := locks.Account(ctx, tx, saasuser.ID(id))
	if err != nil {
		return false, err
	} else if account == nil {
		return false, fault.NoUser(id)
	}
	if more, err = mirror.EraseSomeLeftovers(ctx, tx, account); err != nil {
		return false, err
	} else if !more {
		return false, tx.SaasUser.DeleteOneID(id).Exec(ctx)
	}
	if account.IsSuperuser { // The last one is refused here, before anything of theirs is erased.
		err = account.Update().SetIsSuperuser(false).Exec(ctx)
	}
	return true, err
}
