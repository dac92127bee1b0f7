package hooks

import (
	"context"
	"slices"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/saasuser"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/rules"
	"example.com/tenantd/internal/rules/credentials"
	"example.com/tenantd/internal/rules/locks"
)

// The rules in this file take [locks.Access], so they run after the mirror: a call that is stuck on
// a tenant's table must not hold that lock.

// endSessionsOnNewPassword raises the epoch. Unlike deleting sessions, that also catches a sign-in
// that is still checking the old password.
func endSessionsOnNewPassword(ctx context.Context, m *ent.SaasUserMutation) error {
	if _, set := m.PasswordHash(); set && m.Op().Is(ent.OpUpdate|ent.OpUpdateOne) && !isRehash(ctx) {
		m.AddSessionEpoch(1)
	}
	return nil
}

// endAccess signs out the deactivated, and revokes the keys of the deactivated and the demoted.
// It also revokes on the way back, in case plain SQL took the right away and left the keys.
func endAccess(ctx context.Context, tx *ent.Tx, changes []rules.Change[ent.SaasUser]) error {
	for _, c := range changes {
		var reason string
		switch {
		case !c.Updated():
			continue
		case c.Before.IsActive && !c.After.IsActive:
			reason = "owner deactivated"
			tx.SQL().Queue(ctx, "UPDATE saas_users SET session_epoch = session_epoch + 1 WHERE id = $1", c.After.ID)
		case c.Before.IsSuperuser && !c.After.IsSuperuser:
			reason = "owner demoted"
		case !administers(c.Before) && administers(c.After):
			reason = "owner was not an active superuser"
		default:
			continue
		}
		if _, err := credentials.RevokeKeysOf(ctx, tx, c.After.ID, reason); err != nil {
			return err
		}
	}
	return nil
}

// endAccessOnLock is the rule on account locks. It runs for unlocking too, since a sign-in that was
// under way as the account was locked may have stored a session since.
func endAccessOnLock(ctx context.Context, tx *ent.Tx, changes []rules.Change[ent.AccountLock]) error {
	for _, c := range changes {
		if err := credentials.EndSessions(ctx, tx, c.Row().ID); err != nil {
			return err
		}
		if _, err := credentials.RevokeKeysOf(ctx, tx, c.Row().ID, "owner locked"); err != nil {
			return err
		}
	}
	return nil
}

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
