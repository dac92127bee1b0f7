package accounts

import (
	"context"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/accountlock"
	"example.com/tenantd/ent/saasuser"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/rules/locks"
)

// Locking and signing out write to no tenant and do not lock the account's row, so neither waits
// for a tenant's table or for a call that is stuck on one.

// setLocked locks or unlocks an account, and reports whether that changed anything. The hooks end
// its sessions and keys.
func setLocked(ctx context.Context, tx *ent.Tx, id int, locked bool) (changed bool, err error) {
	if err := requireAccount(ctx, tx, id); err != nil {
		return false, err
	}
	was, err := tx.AccountLock.Query().Where(accountlock.ID(id)).Exist(ctx)
	if err != nil || was == locked {
		return false, err
	}
	// If another call holds the account's row, its time is left as it is rather than waited for.
	tx.SQL().Queue(ctx, `UPDATE saas_users SET updated_at = clock_timestamp()
		WHERE id = (SELECT id FROM saas_users WHERE id = $1 FOR NO KEY UPDATE SKIP LOCKED)`, id)
	if locked {
		return true, tx.AccountLock.Create().SetID(id).Exec(ctx)
	}
	return true, tx.AccountLock.DeleteOneID(id).Exec(ctx)
}

// requireAccount takes [locks.Access], under which an account that exists cannot be deleted.
func requireAccount(ctx context.Context, tx *ent.Tx, id int) error {
	locks.Access(ctx, tx)
	exists, err := tx.SaasUser.Query().Where(saasuser.ID(id)).Exist(ctx)
	if err == nil && !exists {
		return fault.NoUser(id)
	}
	return err
}

// SignInState is what decides whether an active account can sign in.
type SignInState struct{ IsLocked, HasPassword bool }

// SignInStates returns the states of those of the accounts that exist, by id.
func (s Service) SignInStates(ctx context.Context, ids []int) (map[int]SignInState, error) {
	condition, arg := postgres.Matching("u.id", ids)
	rows, err := s.Store.SQL().Query(ctx, `
		SELECT u.id, l.id IS NOT NULL, u.password_hash <> ''
		FROM saas_users u LEFT JOIN tenantd_account_locks l ON l.id = u.id WHERE `+condition, arg)
	if err != nil {
		return nil, err
	}
	states := make(map[int]SignInState, len(ids))
	var id int
	var state SignInState
	_, err = pgx.ForEachRow(rows, []any{&id, &state.IsLocked, &state.HasPassword}, func() error {
		states[id] = state
		return nil
	})
	return states, err
}
