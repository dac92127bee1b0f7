package roster

import (
	"context"
	"io"
	"strconv"
	"strings"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/sheet"
	"example.com/tenantd/internal/db/postgres"
)

// Export is a tenant's members, without their passwords or hashes.
type Export struct {
	Slug    string   `json:"slug"`
	Members []Member `json:"members"`
}

// Member is one row of an export.
type Member struct {
	Email    string `json:"email"`
	FullName string `json:"fullName"`
	RoleName string `json:"roleName"`
	IsActive bool   `json:"isActive"`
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
	members, err := postgres.Select(ctx, s.Store.SQL(), pgx.RowToStructByPos[Member], `
		SELECT u.email, coalesce(u.full_name, ''), a.role_name, a.is_active
		FROM tenant_users a JOIN saas_users u ON u.id = a.user_id
		WHERE a.tenant_id = $1 ORDER BY a.id`, tenantID)
	if err != nil {
		return nil, err
	}
	return &Export{Slug: tenant.Slug, Members: members}, nil
}

// WriteCSV writes a file that, imported again, changes nothing.
func (e *Export) WriteCSV(w io.Writer, separator rune) error {
	rows := [][]string{{ColumnEmail, ColumnFullName, ColumnRoleName, ColumnIsActive}}
	for _, m := range e.Members {
		row := []string{m.Email, m.FullName, m.RoleName, strconv.FormatBool(m.IsActive)}
		for i, cell := range row {
			// An import takes an apostrophe before the email for a guard, and removes one from each cell.
			if hasGuard(m.Email) && strings.HasPrefix(cell, "'") && !sheet.IsFormula(cell) {
				row[i] = "'" + cell
			}
		}
		rows = append(rows, row)
	}
	return sheet.Write(w, separator, rows)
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
