package roster

import (
	"context"
	"strconv"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/fault"
	"example.com/tenantd/internal/postgres"
)

// Export is a tenant's members as the rows of a file, header first. It holds no password or hash,
// and importing it changes nothing.
type Export struct {
	Slug string
	Rows [][]string
}

// Export returns a tenant's members, active or not, in the order of their assignment. They are read
// whole, so that a slow download holds no connection and a failure never leaves half a file.
func (s Service) Export(ctx context.Context, tenantID int) (*Export, error) {
	tenant, err := s.Store.Tenant.Get(ctx, tenantID)
	if ent.IsNotFound(err) {
		return nil, fault.NoTenant(tenantID)
	}
	if err != nil {
		return nil, err
	}
	members, err := postgres.Select(ctx, s.Store.SQL(), scanMember, `
		SELECT u.email, coalesce(u.full_name, ''), a.role_name, a.is_active
		FROM tenant_users a JOIN saas_users u ON u.id = a.user_id
		WHERE a.tenant_id = $1 ORDER BY a.id`, tenantID)
	if err != nil {
		return nil, err
	}
	header := []string{ColumnEmail, ColumnFullName, ColumnRoleName, ColumnIsActive}
	return &Export{Slug: tenant.Slug, Rows: append([][]string{header}, members...)}, nil
}

func scanMember(row pgx.CollectableRow) ([]string, error) {
	var email, name, role string
	var active bool
	err := row.Scan(&email, &name, &role, &active)
	return []string{email, name, role, strconv.FormatBool(active)}, err
}

// Separator returns the character that a name stands for. No name means a comma.
func Separator(name string) (rune, error) {
	switch name {
	case "", "comma":
		return ',', nil
	case "semicolon":
		return ';', nil
	}
	return 0, fault.Invalid("separator", "Set separator to comma or semicolon.")
}
