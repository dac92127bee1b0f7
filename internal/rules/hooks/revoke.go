package hooks

import (
	"context"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/rules"
	"example.com/tenantd/internal/rules/credentials"
)

// The rules in this file take [locks.Access], so they run after the mirror: a call that is stuck on
// a tenant's table must not hold that lock.

// endSessionsOnNewPassword increments session_epoch, which invalidates every session. Unlike deleting
// them, that also catches a sign-in that is still checking the old password.
func endSessionsOnNewPassword(ctx context.Context, m *ent.SaasUserMutation) error {
	if _, set := m.PasswordHash(); set && m.Op().Is(ent.OpUpdate|ent.OpUpdateOne) && !isRehash(ctx) {
		m.AddSessionEpoch(1)
	}
	return nil
}

// endAccess signs out the deactivated, and revokes the keys of the deactivated and the demoted.
// It also revokes them when an account becomes an active superuser again, in case plain SQL had demoted
// it and left its keys.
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
