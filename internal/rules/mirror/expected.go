package mirror

import (
	"context"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/db/tenantschema"
)

// Selector says what a list of ids refers to.
type Selector string

// The ways to select assignments.
const (
	ByAssignment Selector = "a.id"
	ByAccount    Selector = "a.user_id"
	ByTenant     Selector = "a.tenant_id"
)

// Table is what some rows of one tenant's users table should hold.
type Table struct {
	// Tenant has its ID, Slug and SchemaName.
	Tenant *ent.Tenant
	Users  []tenantschema.User
}

// row is the definition of the mirror: what an assignment's row should hold.
func (m Mirror) row(assignment *ent.TenantUser, account *ent.SaasUser, tenant *ent.Tenant) tenantschema.User {
	user := tenantschema.User{
		AccountID: account.ID, Email: account.Email, FullName: account.FullName, Role: assignment.RoleName,
		IsActive: assignment.IsActive && account.IsActive && tenant.IsActive,
	}
	if !m.OmitHashes && account.PasswordHash != "" {
		user.PasswordHash = new(account.PasswordHash)
	}
	return user
}

// Expected returns the rows that the global record calls for, in the order of tenant and assignment ids.
func (m Mirror) Expected(ctx context.Context, q postgres.Querier, by Selector, ids []int) ([]Table, error) {
	condition, arg := postgres.Matching(string(by), ids)
	// OFFSET 0 keeps the accounts a look-up per row. For a few thousand, PostgreSQL would read all the others too.
	rows, err := q.Query(ctx, `
		SELECT t.id, t.slug, t.schema_name, t.is_active, u.id, u.email, u.full_name, u.password_hash, u.is_active, a.role_name, a.is_active
		FROM tenant_users a
		JOIN tenants t ON t.id = a.tenant_id
		CROSS JOIN LATERAL (SELECT * FROM saas_users WHERE id = a.user_id OFFSET 0) u
		WHERE `+condition+` ORDER BY a.tenant_id, a.id`, arg)
	if err != nil {
		return nil, err
	}
	var tables []Table
	var t ent.Tenant
	var u ent.SaasUser
	var a ent.TenantUser
	_, err = pgx.ForEachRow(rows,
		[]any{&t.ID, &t.Slug, &t.SchemaName, &t.IsActive, &u.ID, &u.Email, &u.FullName, &u.PasswordHash, &u.IsActive, &a.RoleName, &a.IsActive},
		func() error {
			if len(tables) == 0 || tables[len(tables)-1].Tenant.ID != t.ID {
				tables = append(tables, Table{Tenant: new(t)})
			}
			table := &tables[len(tables)-1]
			table.Users = append(table.Users, m.row(&a, &u, &t))
			return nil
		})
	return tables, err
}
