package hooks

import (
	"context"
	"slices"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/saasuser"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/rules"
	"example.com/tenantd/internal/rules/locks"
)

// These rules take [locks.Access], so they too run after the mirror.

func administers(u *ent.SaasUser) bool { return u != nil && u.IsActive && u.IsSuperuser }

// keepOneSuperuser refuses a write that leaves nobody able to administer. Of two such writes at
// once, the second counts only after the first has committed.
func keepOneSuperuser(ctx context.Context, tx *ent.Tx, changes []rules.Change[ent.SaasUser]) error {
	if !slices.ContainsFunc(changes, func(c rules.Change[ent.SaasUser]) bool {
		return administers(c.Before) && !administers(c.After)
	}) {
		return nil
	}
	return requireSuperuser(ctx, tx)
}

// keepOneSuperuserUnlocked is [keepOneSuperuser] for account locks.
func keepOneSuperuserUnlocked(ctx context.Context, tx *ent.Tx, changes []rules.Change[ent.AccountLock]) error {
	var locked []int
	for _, c := range changes {
		if c.Created() {
			locked = append(locked, c.After.ID)
		}
	}
	locks.Access(ctx, tx)
	concerned, err := tx.SaasUser.Query().
		Where(postgres.AnyOf(saasuser.FieldID, locked), saasuser.IsSuperuser(true), saasuser.IsActive(true)).Exist(ctx)
	if !concerned {
		return err
	}
	return requireSuperuser(ctx, tx)
}

func requireSuperuser(ctx context.Context, tx *ent.Tx) error {
	another, err := locks.Superusers(ctx, tx)
	if err == nil && !another {
		return fault.New(fault.LastSuperuser, "This is the last superuser who is active and not locked. Make someone else a superuser first.")
	}
	return err
}
