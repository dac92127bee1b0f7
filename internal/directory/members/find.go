package members

import (
	"context"
	"slices"
	"strconv"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/tenant"
	"example.com/tenantd/ent/tenantuser"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/text"
	"example.com/tenantd/internal/db/postgres"
)

// MaxUnpaged is the most assignments that [Service.OfTenant] returns.
const MaxUnpaged = 20_000

// maxMemberships is the most assignments that [Service.OfAccounts] returns.
const maxMemberships = 100_000

// Ent would load the accounts with a second query. One join is quicker, and sees one moment.
const (
	columns = `a.id, a.tenant_id, a.user_id, a.role_name, a.is_active, a.is_admin, a.created_at, a.updated_at,
		u.email, u.full_name, u.name_key, u.is_active, u.is_superuser, u.created_at, u.updated_at`
	// With the limit as an argument, PostgreSQL reads the index in order and does not sort.
	ofTenant = "a.tenant_id = $1 ORDER BY a.id LIMIT $2"
)

var selectMembers = `SELECT ` + columns + ` FROM ` + withAccounts("*") + ` WHERE `

// withAccounts joins each assignment, a, to these columns of its account, u. OFFSET 0 keeps that a look-up per row.
// Up to a few thousand accounts, PostgreSQL would scan them all instead, which takes three times as long.
func withAccounts(accountColumns string) string {
	return `tenant_users a, LATERAL (SELECT ` + accountColumns + ` FROM saas_users WHERE id = a.user_id OFFSET 0) u`
}

// OfTenant returns all of a tenant's assignments, by id.
func (s Service) OfTenant(ctx context.Context, tenantID int) ([]*ent.TenantUser, error) {
	all, err := s.query(ctx, selectMembers+ofTenant, tenantID, MaxUnpaged+1)
	return s.allOrRefusal(ctx, tenantID, all, err)
}

// allOrRefusal judges the outcome of reading a tenant's assignments.
func (s Service) allOrRefusal(ctx context.Context, tenantID int, all []*ent.TenantUser, err error) ([]*ent.TenantUser, error) {
	switch {
	case err != nil:
		return nil, err
	case len(all) > MaxUnpaged:
		return nil, fault.New(fault.RequestTooLarge,
			"tenantUsers returns at most %d rows, and this tenant has more. Page through Tenant.members instead.",
			MaxUnpaged).With("limit", MaxUnpaged)
	case len(all) > 0:
		return all, nil
	}
	exists, err := s.Store.Tenant.Query().Where(tenant.ID(tenantID)).Exist(ctx)
	if err == nil && !exists {
		return nil, fault.NoTenant(tenantID)
	}
	return nil, err
}

// OfAccounts returns all the assignments of the accounts, by id.
func (s Service) OfAccounts(ctx context.Context, accountIDs []int) ([]*ent.TenantUser, error) {
	condition, arg := postgres.Matching("a.user_id", accountIDs)
	all, err := s.query(ctx, selectMembers+condition+" ORDER BY a.id LIMIT "+strconv.Itoa(maxMemberships+1), arg)
	if len(all) > maxMemberships {
		return nil, fault.New(fault.RequestTooLarge,
			"These users' memberships are over the limit of %d rows. Ask for fewer users at a time.",
			maxMemberships).With("limit", maxMemberships)
	}
	return all, err
}

func (s Service) query(ctx context.Context, sql string, args ...any) ([]*ent.TenantUser, error) {
	rows, err := s.Store.SQL().Query(ctx, sql, args...)
	if err != nil {
		return nil, err
	}
	var all []*ent.TenantUser
	var a ent.TenantUser
	var u ent.SaasUser
	_, err = pgx.ForEachRow(rows, []any{
		&a.ID, &a.TenantID, &a.UserID, &a.RoleName, &a.IsActive, &a.IsAdmin, &a.CreatedAt, &a.UpdatedAt,
		&u.Email, &u.FullName, &u.NameKey, &u.IsActive, &u.IsSuperuser, &u.CreatedAt, &u.UpdatedAt,
	}, func() error {
		u.ID = a.UserID
		a.Edges.User = new(u)
		all = append(all, new(a))
		return nil
	})
	return all, err
}

// RoleSpellings returns the ways in which the tenants' assignments spell a role's name. They can
// differ from the roles table, since the application may edit that.
func RoleSpellings(ctx context.Context, client *ent.Client, tenantIDs []int, name string) ([]string, error) {
	names, err := roleNames(ctx, client, tenantIDs)
	return slices.DeleteFunc(names, func(other string) bool { return !text.SameName(name, other) }), err
}

func roleNames(ctx context.Context, client *ent.Client, tenantIDs []int) ([]string, error) {
	return client.TenantUser.Query().Where(postgres.AnyOf(tenantuser.FieldTenantID, tenantIDs)).
		Unique(true).Select(tenantuser.FieldRoleName).Strings(ctx)
}
