package hooks

import (
	"context"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/saasuser"
	"example.com/tenantd/internal/rules"
	"example.com/tenantd/internal/rules/locks"
)

type rehashKey struct{}

// Rehash replaces an account's hash with another of the same password, unless the password has been
// changed since the account was read. The mirrors get the new hash. As the password is the same, no
// session ends, nothing is audited and updated_at stays.
func Rehash(ctx context.Context, tx *ent.Tx, read *ent.SaasUser, hash string) error {
	account, err := locks.Account(ctx, tx, saasuser.And(saasuser.ID(read.ID), saasuser.PasswordHash(read.PasswordHash)))
	if err != nil || account == nil {
		return err
	}
	return account.Update().SetPasswordHash(hash).SetUpdatedAt(account.UpdatedAt).Exec(context.WithValue(ctx, rehashKey{}, true))
}

func isRehash(ctx context.Context) bool { return ctx.Value(rehashKey{}) != nil }

func unlessRehash(rule rules.Rule[ent.SaasUser]) rules.Rule[ent.SaasUser] {
	return func(ctx context.Context, tx *ent.Tx, changes []rules.Change[ent.SaasUser]) error {
		if isRehash(ctx) {
			return nil
		}
		return rule(ctx, tx, changes)
	}
}
