package tenantschema

import (
	"context"
	"strconv"

	"example.com/tenantd/internal/base/text"
)

const placeholderEmail = `'removed-' || u.{account_id} || '@` + text.PlaceholderDomain + `'`

// IsRetired reports whether a row is as a removal leaves it: inactive, with no hash.
func (r Row) IsRetired() bool { return r.PasswordHash == nil && (r.IsActive == nil || !*r.IsActive) }

// IsErased reports whether a linked row is retired, and no longer says whose it was.
func (r Row) IsErased() bool {
	return r.IsRetired() && (r.FullName == nil || *r.FullName == "") &&
		(r.Email == nil || *r.Email == "removed-"+strconv.Itoa(*r.AccountID)+"@"+text.PlaceholderDomain)
}

// RetireUsers deactivates the accounts' rows, and takes away their hashes and joined roles. The rows
// stay, because the application's records point at them. It reports whether each account had one.
func (s *Schema) RetireUsers(ctx context.Context, accountIDs []int) (all bool, err error) {
	return s.endRows(ctx, accountIDs, s.retiredValues(), Row.IsRetired)
}

// EraseUsers is [Schema.RetireUsers], and also removes the emails and names.
func (s *Schema) EraseUsers(ctx context.Context, accountIDs []int) (all bool, err error) {
	l := s.layout.Users
	noName := orNull(l.NoName)
	row := s.retiredValues().with(l.Email, placeholderEmail).with(l.Username, placeholderEmail).
		with(l.FullName, noName).with(l.FirstName, noName).with(l.LastName, noName)
	return s.endRows(ctx, accountIDs, row.overriddenBy(l.WhenErased), Row.IsErased)
}

func (s *Schema) retiredValues() values {
	l := s.layout.Users
	return values{}.with(l.IsActive, "false").with(l.PasswordHash, orNull(l.NoHash)).with(l.UpdatedAt, "now()").
		overriddenBy(l.WhenInactive).overriddenBy(l.WhenRemoved)
}

func (s *Schema) endRows(ctx context.Context, accountIDs []int, row values, done func(Row) bool) (all bool, err error) {
	check := s.planReadBack(ctx)
	written, err := s.exec(ctx, "UPDATE {users} u SET "+row.set()+" WHERE "+ofAccounts, accountIDs)
	if err != nil {
		return false, err
	}
	if _, err := s.deleteJoinedRoles(ctx, accountIDs, nil, SetRole); err != nil || !check.needed {
		return written >= int64(len(accountIDs)), err
	}

	rows, err := s.rows(ctx, s.layout.UserRoles != nil, ofAccounts, accountIDs)
	if err != nil {
		return false, err
	}
	for _, row := range rows {
		if !done(row) || len(row.Roles) > 0 {
			return false, s.notWritten(s.layout.Users.Table)
		}
	}
	if all = len(rows) >= len(accountIDs); !all {
		err = s.requireVisible(ctx, s.layout.Users.Table, true, ofAccounts, accountIDs)
	}
	return all, err
}
