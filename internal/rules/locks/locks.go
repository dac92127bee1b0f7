// Package locks takes the row locks that tenantd's two promises rest on.
//
//   - Whoever takes a seat in a tenant, or changes its roles or status, holds the tenant's row.
//   - Whoever writes an account's mirror row, in any tenant, holds the account's row. The one exception
//     frees the email of a removed person's row, and does so only if the row still has that email.
//
// The order is tenants by id, then accounts by id. A change to an account locks no tenant, so it
// cannot reverse that order; a change to a whole tenant locks all its members. Should two
// transactions still block each other, the store starts one of them again.
//
// The mode is FOR NO KEY UPDATE, which lets foreign key checks pass. Locks last until the
// transaction ends, and asking again for one that is held costs nothing.
package locks

import (
	"context"
	"slices"

	"entgo.io/ent/dialect/sql"
	"github.com/jackc/pgx/v5"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/predicate"
	"example.com/tenantd/ent/saasuser"
	"example.com/tenantd/ent/tenant"
	"example.com/tenantd/ent/tenantuser"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/rules"
)

// Tenant locks a tenant and returns it as it now is, or TENANT_NOT_FOUND.
func Tenant(ctx context.Context, tx *ent.Tx, id int) (*ent.Tenant, error) {
	row, err := tx.Tenant.Query().Where(tenant.ID(id), ForUpdate).Only(ctx)
	if ent.IsNotFound(err) {
		return nil, fault.NoTenant(id)
	} else if err != nil {
		return nil, err
	}
	return row, holdTenant(ctx, tx, row)
}

func holdTenant(ctx context.Context, tx *ent.Tx, row *ent.Tenant) error {
	heldBy(tx)[lock{tenant.Table, row.ID}] = true
	postgres.Local[lastRead](tx.SQL()).tenant = new(*row)
	return checkTenants(ctx, tx, row.ID)
}

// Account locks the account that matches and returns it as it now is, or nil if there is none.
func Account(ctx context.Context, tx *ent.Tx, match predicate.SaasUser) (*ent.SaasUser, error) {
	row, err := tx.SaasUser.Query().Where(match, ForUpdate).Only(ctx)
	if err == nil {
		heldBy(tx)[lock{saasuser.Table, row.ID}] = true
		postgres.Local[lastRead](tx.SQL()).account = new(*row)
	}
	return row, ent.MaskNotFound(err)
}

// TenantThenAccount is [Tenant] and then [Account], in one round trip. The tenant has only its ID, Slug,
// SchemaName and IsActive. A [Check] runs too late to spare its caller the wait for the account.
func TenantThenAccount(ctx context.Context, tx *ent.Tx, id int, match predicate.SaasUser) (*ent.Tenant, *ent.SaasUser, error) {
	row := &ent.Tenant{ID: id}
	tx.SQL().Require(ctx, func(rows pgx.Rows) error {
		found, err := pgx.ForEachRow(rows, []any{&row.Slug, &row.SchemaName, &row.IsActive}, func() error { return nil })
		if err == nil && found.RowsAffected() == 0 {
			return fault.NoTenant(id)
		}
		return err
	}, "SELECT slug, schema_name, is_active FROM tenants WHERE id = $1 FOR NO KEY UPDATE", id)
	account, err := Account(ctx, tx, match)
	if err != nil {
		return nil, nil, err
	}
	return row, account, holdTenant(ctx, tx, row)
}

// Tenants locks those of the tenants that exist.
func Tenants(ctx context.Context, tx *ent.Tx, ids []int) error {
	return Rows(ctx, tx, tenant.Table, ids)
}

// Accounts locks those of the accounts that exist.
func Accounts(ctx context.Context, tx *ent.Tx, ids []int) error {
	return Rows(ctx, tx, saasuser.Table, ids)
}

// Members locks the accounts of all who are assigned to the tenants, which the caller has locked.
func Members(ctx context.Context, tx *ent.Tx, tenantIDs ...int) error {
	ids, err := tx.TenantUser.Query().
		Where(postgres.AnyOf(tenantuser.FieldTenantID, tenantIDs)).
		Select(tenantuser.FieldUserID).Ints(ctx)
	if err != nil {
		return err
	}
	return Accounts(ctx, tx, ids)
}

// Rows locks rows of a global table, in the order of their ids.
func Rows(ctx context.Context, tx *ent.Tx, table string, ids []int) error {
	held := heldBy(tx)
	ids = slices.DeleteFunc(slices.Clone(ids), func(id int) bool { return held[lock{table, id}] })
	if len(ids) == 0 {
		return nil
	}
	condition, arg := postgres.Matching("id", ids)
	locked, err := postgres.Select(ctx, tx.SQL(), pgx.RowTo[int],
		"SELECT id FROM "+table+" WHERE "+condition+" ORDER BY id FOR NO KEY UPDATE", arg)
	for _, id := range locked {
		held[lock{table, id}] = true
	}
	if err == nil && table == tenant.Table {
		return checkTenants(ctx, tx, locked...)
	}
	return err
}

// Held returns those of the ids whose rows the transaction has locked.
func Held(tx *ent.Tx, table string, ids []int) []int {
	held := heldBy(tx)
	return slices.DeleteFunc(slices.Clone(ids), func(id int) bool { return !held[lock{table, id}] })
}

// Name locks something that has no row, such as a slug that is yet to be taken. The lock is
// requested with the next statement.
func Name(ctx context.Context, tx *ent.Tx, name string) {
	tx.SQL().Queue(ctx, "SELECT pg_advisory_xact_lock(hashtextextended($1, 0))", "tenantd "+name)
}

// TryName is [Name] that does not wait. It reports whether it got the lock.
func TryName(ctx context.Context, tx *ent.Tx, name string) (got bool, err error) {
	err = postgres.Get(ctx, tx.SQL(), "SELECT pg_try_advisory_xact_lock(hashtextextended($1, 0))", []any{"tenantd " + name}, &got)
	return got, err
}

// Access is held by whoever locks an account, makes or revokes an API key, or takes away a superuser.
// It comes last in the order, and after any write to a tenant's table, so it is never held for long.
func Access(ctx context.Context, tx *ent.Tx) { Name(ctx, tx, "superusers") }

// Superusers is [HasSuperuser] under [Access].
func Superusers(ctx context.Context, tx *ent.Tx) (bool, error) {
	Access(ctx, tx)
	return HasSuperuser(ctx, tx.Client())
}

// HasSuperuser reports whether any superuser is active and not locked.
func HasSuperuser(ctx context.Context, client *ent.Client) (exists bool, err error) {
	err = postgres.Get(ctx, client.SQL(), `SELECT EXISTS (SELECT FROM saas_users u WHERE u.is_superuser AND `+rules.MaySignIn+`)`, nil, &exists)
	return exists, err
}

// ForUpdate makes a query lock the rows that it returns.
func ForUpdate(s *sql.Selector) { s.For(sql.LockNoKeyUpdate) }

type lock struct {
	table string
	id    int
}

func heldBy(tx *ent.Tx) map[lock]bool {
	held := postgres.Local[map[lock]bool](tx.SQL())
	if *held == nil {
		*held = map[lock]bool{}
	}
	return *held
}
