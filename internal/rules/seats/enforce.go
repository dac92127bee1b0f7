package seats

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/invitation"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/rules"
	"example.com/tenantd/internal/rules/audit"
	"example.com/tenantd/internal/rules/locks"
)

// Enforce is the rule on assignments: it refuses a write that takes seats a tenant does not have. Someone
// with a pending invitation takes the seat that it reserves, and [EndInvitations] then deletes it.
func Enforce(ctx context.Context, tx *ent.Tx, changes []rules.Change[ent.TenantUser]) error {
	joined := map[int]map[int]*ent.TenantUser{} // By tenant, then by account.
	var accounts joining
	for _, c := range changes {
		if a := c.After; a != nil && (c.Created() || a.IsActive && !c.Before.IsActive) {
			if joined[a.TenantID] == nil {
				joined[a.TenantID] = map[int]*ent.TenantUser{}
			}
			joined[a.TenantID][a.UserID], accounts.ids = a, append(accounts.ids, a.UserID)
		}
	}
	if len(joined) == 0 {
		return nil
	}
	if a := changes[0].After; len(changes) == 1 {
		if _, account, known := locks.Current(tx, a.TenantID, a.UserID); known {
			accounts.email = account.Email
		}
	}
	ended := postgres.Local[endedInvitations](tx.SQL())
	check(ctx, tx, slices.Collect(maps.Keys(joined)), accounts, func(c count) error {
		return c.admit(joined[c.tenantID], ended)
	})
	return nil
}

// admit judges the assignments, by account, that the count already includes.
func (c count) admit(joined map[int]*ent.TenantUser, ended *endedInvitations) error {
	var taken, invited int
	for _, assignment := range joined {
		if assignment.IsActive {
			taken++
		}
	}
	for _, found := range c.invited {
		assignment := joined[found.Account]
		if assignment == nil {
			continue
		}
		ended.ids = append(ended.ids, found.Invitation)
		if found.Pending && assignment.IsActive {
			invited++
		} else if found.Pending {
			c.Reserved--
		}
	}
	c.Used -= taken
	return cmp.Or(c.Admit(taken-invited), c.ForInvited().Admit(invited))
}

// endedInvitations are those to people who have just joined, which [Enforce] has found.
type endedInvitations struct{ ids []int }

// EndInvitations is the last rule on assignments. By then the count has travelled with the mirror's write,
// so an assignment of someone who was not invited costs no statement here.
func EndInvitations(ctx context.Context, tx *ent.Tx, _ []rules.Change[ent.TenantUser]) error {
	ended := postgres.Local[endedInvitations](tx.SQL())
	if err := tx.SQL().Verify(ctx); err != nil || len(ended.ids) == 0 {
		return err
	}
	_, err := tx.Invitation.Delete().Where(postgres.AnyOf(invitation.FieldID, ended.ids)).Exec(audit.WithReason(ctx, "invitee assigned"))
	ended.ids = nil
	return err
}

// Reserve is the rule on invitations: one that is new, or was expired and no longer is, needs a free seat.
func Reserve(ctx context.Context, tx *ent.Tx, changes []rules.Change[ent.Invitation]) error {
	extended := map[int][]rules.Change[ent.Invitation]{} // By tenant.
	for _, c := range changes {
		if c.Created() || c.Updated() && c.After.ExpiresAt.After(c.Before.ExpiresAt) {
			extended[c.After.TenantID] = append(extended[c.After.TenantID], c)
		}
	}
	if len(extended) == 0 {
		return nil
	}
	check(ctx, tx, slices.Collect(maps.Keys(extended)), joining{}, func(c count) error {
		pending := func(i *ent.Invitation) bool { return i != nil && i.ExpiresAt.After(c.at) }
		taken := 0
		for _, change := range extended[c.tenantID] {
			if pending(change.After) && !pending(change.Before) {
				taken++
			}
		}
		c.Reserved -= taken
		return c.Admit(taken)
	})
	return nil
}

// check counts the tenants' seats along with the transaction's next statement, and has each count judged.
func check(ctx context.Context, tx *ent.Tx, tenantIDs []int, accounts joining, judge func(count) error) {
	query, args := countQuery(tenantIDs, accounts)
	tx.SQL().Require(ctx, func(rows pgx.Rows) error {
		counts, err := pgx.CollectRows(rows, scanCount)
		for _, c := range counts {
			c.forTenantAdmin = ctx.Value(tenantAdminKey{}) != nil
			err = cmp.Or(err, judge(c))
		}
		return err
	}, query, args...)
}
