package accounts

import (
	"context"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/saasuser"
	"example.com/tenantd/internal/base/text"
	"example.com/tenantd/internal/rules/locks"
)

// MakeSuperuser creates a superuser, or recovers one: an account with this email gets the
// password, is activated and is made a superuser.
func (s Service) MakeSuperuser(ctx context.Context, email, password string) (*ent.SaasUser, error) {
	return s.makeSuperuser(ctx, email, password, func(*ent.Tx) (bool, error) { return false, nil })
}

// EnsureSuperuser is [Service.MakeSuperuser] unless an active superuser exists, when it returns
// nil. Of several replicas that start together, one makes the account.
func (s Service) EnsureSuperuser(ctx context.Context, email, password string) (*ent.SaasUser, error) {
	administers := saasuser.And(saasuser.IsSuperuser(true), saasuser.IsActive(true))
	if exists, err := s.Store.SaasUser.Query().Where(administers).Exist(ctx); err != nil || exists {
		return nil, err
	}
	return s.makeSuperuser(ctx, email, password, func(tx *ent.Tx) (bool, error) { return locks.Superusers(ctx, tx) })
}

func (s Service) makeSuperuser(ctx context.Context, email, password string, needless func(*ent.Tx) (bool, error)) (account *ent.SaasUser, err error) {
	if email, err = text.Email(email); err != nil {
		return nil, err
	}
	hash, err := s.Hasher.Hash(ctx, "password", password)
	if err != nil {
		return nil, err
	}
	err = s.Store.InTx(ctx, func(tx *ent.Tx) error {
		account = nil
		if skip, err := needless(tx); err != nil || skip {
			return err
		}
		existing, err := locks.Account(ctx, tx, saasuser.Email(email))
		switch {
		case err != nil:
		case existing == nil:
			account, err = tx.SaasUser.Create().SetEmail(email).SetPasswordHash(hash).SetIsSuperuser(true).Save(ctx)
		default:
			account, err = existing.Update().SetPasswordHash(hash).SetIsActive(true).SetIsSuperuser(true).Save(ctx)
		}
		return err
	})
	return account, err
}
