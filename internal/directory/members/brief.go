package members

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"

	"example.com/tenantd/ent"
)

var selectBriefly = `SELECT a.id, a.user_id, a.role_name, a.is_active, a.is_admin, u.email, u.full_name, u.is_active
	FROM ` + withAccounts + ` WHERE a.tenant_id = $1 LIMIT ` + strconv.Itoa(MaxUnpaged+1)

// BrieflyOfTenant is [Service.OfTenant] with half the columns. The assignments have no times, and their
// accounts only an id, an email, a name and a status.
func (s Service) BrieflyOfTenant(ctx context.Context, tenantID int) ([]*ent.TenantUser, error) {
	rows, err := s.Store.SQL().Query(ctx, selectBriefly, tenantID)
	if err != nil {
		return nil, err
	}
	var all []*ent.TenantUser
	// pgx scans these types without reflection.
	var id, userID int64
	var name pgtype.Text
	var row member
	_, err = pgx.ForEachRow(rows, []any{
		&id, &userID, &row.assignment.RoleName, &row.assignment.IsActive, &row.assignment.IsAdmin, &row.account.Email, &name, &row.account.IsActive,
	}, func() error {
		m := new(row)
		m.assignment.ID, m.assignment.TenantID, m.assignment.UserID, m.account.ID = int(id), tenantID, int(userID), int(userID)
		if m.assignment.Edges.User, m.name = &m.account, name.String; name.Valid {
			m.account.FullName = &m.name
		}
		all = append(all, &m.assignment)
		return nil
	})
	slices.SortFunc(all, func(a, b *ent.TenantUser) int { return cmp.Compare(a.ID, b.ID) }) // PostgreSQL takes longer over it.
	return s.allOrRefusal(ctx, tenantID, all, err)
}

// member holds what a row needs in one allocation.
type member struct {
	assignment ent.TenantUser
	account    ent.SaasUser
	name       string
}
