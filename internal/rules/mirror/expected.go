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

// Expected is the definition of the mirror: the rows that the global record calls for, in the order
// of tenant and assignment ids.
func (m Mirror) Expected(ctx context.Context, q postgres.Querier, by Selector, ids []int) ([]Table, error) {
	condition, arg := postgres.Matching(string(by), ids)
	rows, err := q.Query(ctx, `
		SELECT t.id, t.slug, t.schema_name,
			u.id, u.email, u.full_name, u.password_hash, a.role_name, a.is_active AND u.is_active AND t.is_active
		FROM tenant_users a
		JOIN tenants t ON t.id = a.tenant_id
		JOIN saas_users u ON u.id = a.user_id
		WHERE `+condition+` ORDER BY a.tenant_id, a.id`, arg)
	if err != nil {
		return nil, err
	}
	var tables []Table
	var t ent.Tenant
	var u tenantschema.User
	_, err = pgx.ForEachRow(rows,
		[]any{&t.ID, &t.Slug, &t.SchemaName, &u.AccountID, &u.Email, &u.FullName, &u.PasswordHash, &u.Role, &u.IsActive},
		func() error {
			if len(tables) == 0 || tables[len(tables)-1].Tenant.ID != t.ID {
				tables = append(tables, Table{Tenant: new(t)})
			}
			if m.OmitHashes || *u.PasswordHash == "" {
				u.PasswordHash = nil
			}
			table := &tables[len(tables)-1]
			table.Users = append(table.Users, u)
			return nil
		})
	return tables, err
}
