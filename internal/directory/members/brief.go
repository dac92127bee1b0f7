package members

import (
	"context"
	"strings"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"

	"example.com/tenantd/ent"
)

// Brief says which of the commonest fields of an assignment and of its account to read.
type Brief struct {
	RoleName, IsActive, IsAdmin bool
	Account                     struct{ Email, FullName, IsActive bool }
}

var withBriefAccounts = withAccounts("email, full_name, is_active")

// BrieflyOfTenant is [Service.OfTenant] that fills only the ids and the wanted fields.
func (s Service) BrieflyOfTenant(ctx context.Context, tenantID int, wanted Brief) ([]*ent.TenantUser, error) {
	var id, userID int64 // pgx scans these types without reflection.
	var name pgtype.Text
	var row member
	selected, into := append(make([]string, 0, 8), "a.id", "a.user_id"), append(make([]any, 0, 8), &id, &userID)
	add := func(isWanted bool, column string, target any) {
		if isWanted {
			selected, into = append(selected, column), append(into, target)
		}
	}
	add(wanted.RoleName, "a.role_name", &row.assignment.RoleName)
	add(wanted.IsActive, "a.is_active", &row.assignment.IsActive)
	add(wanted.IsAdmin, "a.is_admin", &row.assignment.IsAdmin)
	add(wanted.Account.Email, "u.email", &row.account.Email)
	add(wanted.Account.FullName, "u.full_name", &name)
	add(wanted.Account.IsActive, "u.is_active", &row.account.IsActive)
	from := withBriefAccounts
	if wanted.Account == (Brief{}).Account {
		from = "tenant_users a"
	}

	rows, err := s.Store.SQL().Query(ctx, "SELECT "+strings.Join(selected, ", ")+" FROM "+from+" WHERE "+ofTenant, tenantID, MaxUnpaged+1)
	if err != nil {
		return nil, err
	}
	var all []*ent.TenantUser
	_, err = pgx.ForEachRow(rows, into, func() error {
		m := new(row)
		m.assignment.ID, m.assignment.TenantID, m.assignment.UserID, m.account.ID = int(id), tenantID, int(userID), int(userID)
		if m.assignment.Edges.User, m.name = &m.account, name.String; name.Valid {
			m.account.FullName = &m.name
		}
		all = append(all, &m.assignment)
		return nil
	})
	return s.allOrRefusal(ctx, tenantID, all, err)
}

// member holds what a row needs in one allocation.
type member struct {
	assignment ent.TenantUser
	account    ent.SaasUser
	name       string
}
