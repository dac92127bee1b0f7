// Package callers reads from the database who a credential speaks for, and how far it reaches. Every
// request asks, so a change counts from the next one on any replica.
package callers

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/auth/access"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/rules"
	"example.com/tenantd/internal/rules/hooks"
	"example.com/tenantd/internal/rules/locks"
	"example.com/tenantd/internal/rules/seats"
)

// Lookup is the query for one credential's caller.
type Lookup struct {
	sql  string
	args []any
	scan pgx.RowToFunc[*access.Caller]
}

// Run returns the caller, or UNAUTHENTICATED.
func (l Lookup) Run(ctx context.Context, q postgres.Querier) (*access.Caller, error) {
	rows, err := q.Query(ctx, l.sql, l.args...)
	if err != nil {
		return nil, err
	}
	return l.read(rows)
}

// confirming returns the cheapest lookup that finds this caller again if nothing has changed.
func (l Lookup) confirming(caller *access.Caller) Lookup {
	if caller.Kind == access.Session && caller.Superuser {
		l.sql = selectSuperuserSession
	}
	return l
}

func (l Lookup) read(rows pgx.Rows) (*access.Caller, error) {
	caller, err := pgx.CollectOneRow(rows, l.scan)
	if errors.Is(err, pgx.ErrNoRows) {
		return nil, access.ErrNotSignedIn
	} else if err != nil {
		return nil, err
	}
	return caller, nil
}

// A session that is limited to a tenant does not stand once its owner is a superuser.
const (
	sessionColumns = "SELECT u.id, u.email, u.is_superuser, s.methods, coalesce(s.tenant_id, 0), "
	fromSession    = `
		FROM sign_in_sessions s JOIN saas_users u ON u.id = s.user_id
		WHERE s.id = $1 AND u.id = $2 AND s.epoch = u.session_epoch AND s.expires_at > now()
			AND (s.tenant_id IS NULL OR NOT u.is_superuser) AND ` + rules.MaySignIn

	// Each tenant is found by ">= … LIMIT 1" and then compared, which always uses the index. With a join, or with "="
	// on a small table, PostgreSQL reads all tenants. A suspended one gives {0,0,0}, which OfSession skips.
	selectSession = sessionColumns + `CASE WHEN NOT u.is_superuser THEN ARRAY(
		SELECT coalesce((SELECT CASE WHEN id = a.tenant_id AND is_active THEN ARRAY[id, requires_second_factor::int, requires_single_sign_on::int] END
			FROM tenants WHERE id >= a.tenant_id ORDER BY id LIMIT 1), '{0,0,0}')
		FROM tenant_users a WHERE a.user_id = u.id AND a.is_admin AND a.is_active) END` + fromSession

	// PostgreSQL pays to set a subquery up even if it never runs it.
	selectSuperuserSession = sessionColumns + "NULL::bigint[]" + fromSession + " AND u.is_superuser"
)

// OfSession looks up a session that still stands. A superuser's has to meet the operator's policy.
func OfSession(sessionID string, accountID int, superusers access.Policy) Lookup {
	return Lookup{selectSession, []any{sessionID, accountID}, func(row pgx.CollectableRow) (*access.Caller, error) {
		caller := &access.Caller{Credential: access.Credential{Kind: access.Session, SessionID: sessionID}}
		var isSuperuser bool
		var methods string
		var administered pgtype.FlatArray[int] // For each tenant: its id, and whether it requires a second factor and single sign-on.
		err := row.Scan(&caller.AccountID, &caller.Label, &isSuperuser, &methods, &caller.OnlyTenant, &administered)
		if caller.Methods = strings.Fields(methods); isSuperuser {
			caller.Grant(superusers)
		}
		for _, tenant := range slices.SortedFunc(slices.Chunk(administered, 3), slices.Compare) {
			if tenant[0] != 0 && caller.Reaches(tenant[0]) {
				caller.Grant(access.Policy{TenantID: tenant[0], SecondFactor: tenant[1] == 1, SingleSignOn: tenant[2] == 1})
			}
		}
		return caller, err
	}}
}

// OfKey looks up the API key that has one of these hashes.
func OfKey(hash, otherHash string) Lookup { return ofKey("k.secret_hash IN ($1, $2)", hash, otherHash) }

// ofKey gives a key no more than its owner's present rights. It finds the tenant as [selectSession] does.
func ofKey(condition string, args ...any) Lookup {
	return Lookup{`
		SELECT k.id, u.id, 'API key "' || k.name || '" of ' || u.email,
			u.is_superuser AND k.tenant_id IS NULL, coalesce(k.tenant_id, 0), k.read_only,
			coalesce((SELECT id = k.tenant_id AND is_active AND u.is_superuser FROM tenants WHERE id >= k.tenant_id ORDER BY id LIMIT 1), false),
			coalesce(k.last_used_at > now() - interval '1 minute', false)
		FROM api_keys k JOIN saas_users u ON u.id = k.owner_id
		WHERE ` + condition + ` AND (k.expires_at IS NULL OR k.expires_at > now()) AND ` + rules.MaySignIn,
		args, func(row pgx.CollectableRow) (*access.Caller, error) {
			caller := &access.Caller{Credential: access.Credential{Kind: access.APIKey}}
			var administers bool
			err := row.Scan(&caller.KeyID, &caller.AccountID, &caller.Label,
				&caller.Superuser, &caller.OnlyTenant, &caller.ReadOnly, &administers, &caller.UsedLately)
			if administers {
				caller.AdminOf = []int{caller.OnlyTenant}
			}
			return caller, err
		}}
}

// Again returns a caller as they are now. Under a lock, that settles a race with whoever takes their rights away.
func Again(ctx context.Context, tx *ent.Tx, caller *access.Caller) (*access.Caller, error) {
	if caller.Kind == access.Session {
		return OfSession(caller.SessionID, caller.AccountID, access.Policy{}).Run(ctx, tx.SQL())
	}
	return ofKey("k.id = $1", caller.KeyID).Run(ctx, tx.SQL())
}

// Acting is [access.WithCaller] with the two limits on anyone but a superuser: each tenant that they
// lock must be one that they still administer, and they cannot take its last admin away.
func Acting(ctx context.Context, caller *access.Caller) context.Context {
	if ctx = access.WithCaller(ctx, caller); caller.Superuser {
		return ctx
	}
	return locks.WithCheck(hooks.KeepingAnAdmin(seats.ForTenantAdmin(ctx)), func(ctx context.Context, tx *ent.Tx, tenantID int) error {
		now, err := Again(ctx, tx, caller)
		if err != nil {
			return err
		}
		return access.CheckTenant(now, tenantID)
	})
}
