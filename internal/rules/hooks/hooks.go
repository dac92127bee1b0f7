// Package hooks installs the Ent hooks, so that no caller can write past tenantd's rules.
//
// Each entity with rules has a [watcher], the hook that locks the rows of a write and passes the changes
// to the rules. Accounts, tenants, plans and invitations also have a hook that normalises their fields.
package hooks

import (
	"context"
	"time"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/accountlock"
	"example.com/tenantd/ent/apikey"
	"example.com/tenantd/ent/hook"
	"example.com/tenantd/ent/plan"
	"example.com/tenantd/ent/saasuser"
	"example.com/tenantd/ent/tenant"
	"example.com/tenantd/ent/tenantuser"
	"example.com/tenantd/ent/webhook"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/rules"
	"example.com/tenantd/internal/rules/audit"
	"example.com/tenantd/internal/rules/fanout"
	"example.com/tenantd/internal/rules/locks"
	"example.com/tenantd/internal/rules/mirror"
	"example.com/tenantd/internal/rules/seats"
)

// Install adds the hooks to a client. Rules run in the order listed.
func Install(client *ent.Client, mirror mirror.Mirror) {
	client.TenantUser.Use(watcher[ent.TenantUser]{
		rules:       []rules.Rule[ent.TenantUser]{seats.Enforce, limitAssignments, keepOneAdmin, mirror.Assignments, rememberRemovals, audit.Assignments, seats.EndInvitations},
		id:          func(a *ent.TenantUser) int { return a.ID },
		load:        loadAssignments,
		lock:        lockAssignments,
		lockCreated: lockTenantsAndAccounts,
		laterID:     func(a *ent.TenantUser) *int { return &a.ID },
		table:       tenantuser.Table,
		updatedAt:   func(a *ent.TenantUser) *time.Time { return &a.UpdatedAt },
	}.hook)

	client.Invitation.Use(watcher[ent.Invitation]{
		rules:       []rules.Rule[ent.Invitation]{seats.Reserve, endInvitationLinks, audit.Invitations},
		id:          func(i *ent.Invitation) int { return i.ID },
		load:        loadInvitations,
		lock:        lockInvitations,
		lockCreated: lockInvitingTenants,
	}.hook, before(normalizeInvitation))

	client.SaasUser.Use(watcher[ent.SaasUser]{
		rules: []rules.Rule[ent.SaasUser]{
			unlessDeleted(mirror.Accounts), endInvitationsOfMembers, keepOneSuperuser, unlessRehash(audit.Accounts), endAccess,
			endUnclaimedSessions, unlessRehash(endResetLinks),
		},
		id: func(u *ent.SaasUser) int { return u.ID },
		load: func(ctx context.Context, tx *ent.Tx, ids []int) ([]*ent.SaasUser, error) {
			return tx.SaasUser.Query().Where(postgres.AnyOf(saasuser.FieldID, ids)).All(ctx)
		},
		lock:         lockIn(saasuser.Table),
		beforeDelete: eraseAccounts(mirror.Accounts),
		table:        saasuser.Table,
		updatedAt:    func(u *ent.SaasUser) *time.Time { return &u.UpdatedAt },
	}.hook, before(normalizeAccount), before(endSessionsOnNewPassword))

	client.AccountLock.Use(watcher[ent.AccountLock]{
		rules: []rules.Rule[ent.AccountLock]{keepOneSuperuserUnlocked, audit.AccountLocks, endAccessOnLock, endResetLinksOnLock},
		id:    func(l *ent.AccountLock) int { return l.ID },
		load: func(ctx context.Context, tx *ent.Tx, ids []int) ([]*ent.AccountLock, error) {
			return tx.AccountLock.Query().Where(postgres.AnyOf(accountlock.FieldID, ids)).All(ctx)
		},
		lock: lockIn(accountlock.Table),
	}.hook)

	client.Tenant.Use(watcher[ent.Tenant]{
		rules: []rules.Rule[ent.Tenant]{followSignOnSettings, mirror.Tenants, audit.Tenants},
		id:    func(t *ent.Tenant) int { return t.ID },
		load: func(ctx context.Context, tx *ent.Tx, ids []int) ([]*ent.Tenant, error) {
			return tx.Tenant.Query().Where(postgres.AnyOf(tenant.FieldID, ids)).All(ctx)
		},
		lock:         lockIn(tenant.Table),
		beforeDelete: emptyTenants,
		table:        tenant.Table,
		updatedAt:    func(t *ent.Tenant) *time.Time { return &t.UpdatedAt },
	}.hook, before(normalizeTenant), hook.On(before(nameSchema), ent.OpCreate))

	client.Plan.Use(watcher[ent.Plan]{
		rules: []rules.Rule[ent.Plan]{seats.WaitForAssignments, audit.Plans},
		id:    func(p *ent.Plan) int { return p.ID },
		load: func(ctx context.Context, tx *ent.Tx, ids []int) ([]*ent.Plan, error) {
			return tx.Plan.Query().Where(postgres.AnyOf(plan.FieldID, ids)).All(ctx)
		},
		lock: lockIn(plan.Table),
	}.hook, before(normalizePlan))

	client.APIKey.Use(watcher[ent.APIKey]{
		rules: []rules.Rule[ent.APIKey]{audit.APIKeys},
		id:    func(k *ent.APIKey) int { return k.ID },
		load: func(ctx context.Context, tx *ent.Tx, ids []int) ([]*ent.APIKey, error) {
			return tx.APIKey.Query().Where(postgres.AnyOf(apikey.FieldID, ids)).All(ctx)
		},
		lock: lockIn(apikey.Table),
	}.hook)

	client.Webhook.Use(watcher[ent.Webhook]{
		rules: []rules.Rule[ent.Webhook]{fanout.Webhooks, audit.Webhooks},
		id:    func(w *ent.Webhook) int { return w.ID },
		load: func(ctx context.Context, tx *ent.Tx, ids []int) ([]*ent.Webhook, error) {
			return tx.Webhook.Query().Where(postgres.AnyOf(webhook.FieldID, ids)).All(ctx)
		},
		lock: lockIn(webhook.Table),
	}.hook)

	client.ScimToken.Use(scimTokens.hook)
	client.IdentityProvider.Use(identityProviders.hook)
	client.Identity.Use(identities.hook)

	// Only the audit package writes the log.
	client.AuditEvent.Use(hook.Reject(ent.OpCreate | ent.OpUpdate | ent.OpUpdateOne | ent.OpDelete | ent.OpDeleteOne))
}

func lockIn(table string) func(context.Context, *ent.Tx, ent.Op, []int) ([]int, error) {
	return func(ctx context.Context, tx *ent.Tx, _ ent.Op, ids []int) ([]int, error) {
		err := locks.Rows(ctx, tx, table, ids)
		return locks.Held(tx, table, ids), err
	}
}

// before makes a hook of a function that edits or refuses a mutation.
func before[M ent.Mutation](edit func(context.Context, M) error) ent.Hook {
	return func(next ent.Mutator) ent.Mutator {
		return ent.MutateFunc(func(ctx context.Context, m ent.Mutation) (ent.Value, error) {
			if err := edit(ctx, m.(M)); err != nil {
				return nil, err
			}
			return next.Mutate(ctx, m)
		})
	}
}
