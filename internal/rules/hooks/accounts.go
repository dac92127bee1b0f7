package hooks

import (
	"context"
	"slices"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/tenantuser"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/text"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/rules"
	"example.com/tenantd/internal/rules/locks"
)

func normalizeAccount(_ context.Context, m *ent.SaasUserMutation) error {
	if input, ok := m.Email(); ok {
		email, err := text.Email(input)
		if err != nil {
			return err
		}
		m.SetEmail(email)
		m.SetEmailKey(text.Key(email))
	}
	if input, ok := m.FullName(); ok || m.FullNameCleared() {
		name, err := text.OptionalName("fullName", input)
		if err != nil {
			return err
		}
		if name == "" || m.FullNameCleared() {
			name = ""
			m.ClearFullName()
		} else {
			m.SetFullName(name)
		}
		m.SetNameKey(text.Key(name))
	}
	return nil
}

// endSessions signs an account out everywhere when its password is set or it is deactivated.
// Raising the epoch, unlike deleting sessions, also catches a sign-in that is still checking the
// old password.
func endSessions(_ context.Context, m *ent.SaasUserMutation) error {
	_, newPassword := m.PasswordHash()
	active, statusSet := m.IsActive()
	if m.Op().Is(ent.OpUpdate|ent.OpUpdateOne) && (newPassword || (statusSet && !active)) {
		m.AddSessionEpoch(1)
	}
	return nil
}

// keepOneSuperuser refuses a write that leaves nobody able to administer. Of two such writes at
// once, the second counts only after the first has committed.
func keepOneSuperuser(ctx context.Context, tx *ent.Tx, changes []rules.Change[ent.SaasUser]) error {
	administers := func(u *ent.SaasUser) bool { return u != nil && u.IsActive && u.IsSuperuser }
	if !slices.ContainsFunc(changes, func(c rules.Change[ent.SaasUser]) bool {
		return administers(c.Before) && !administers(c.After)
	}) {
		return nil
	}
	another, err := locks.Superusers(ctx, tx)
	if err == nil && !another {
		return fault.New(fault.LastSuperuser, "This is the last active superuser. Make someone else a superuser first.")
	}
	return err
}

func removeAccountAssignments(ctx context.Context, tx *ent.Tx, accounts []*ent.SaasUser) error {
	ids := make([]int, len(accounts))
	for i, account := range accounts {
		ids[i] = account.ID
	}
	_, err := tx.TenantUser.Delete().Where(postgres.AnyOf(tenantuser.FieldUserID, ids)).Exec(ctx)
	return err
}
