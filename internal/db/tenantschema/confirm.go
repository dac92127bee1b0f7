package tenantschema

import (
	"context"

	"github.com/jackc/pgx/v5"
)

// On a plain table, the row count that a statement reports can be trusted. A trigger, a rule or a
// policy can drop a write, alter it, or hide its row. Where a table has one, what was written is read back.

type readBack struct{ needed bool }

// planReadBack asks the catalogue along with the next statement, after which the result is known.
func (s *Schema) planReadBack(ctx context.Context) *readBack {
	join := s.layout.Users.Table
	if s.layout.UserRoles != nil {
		join = s.layout.UserRoles.Table
	}
	check := &readBack{}
	// Without OFFSET 0, the planner may read the triggers of every tenant into a hash table.
	s.tx.Require(ctx, func(rows pgx.Rows) error {
		check.needed = rows.Next()
		return nil
	}, `SELECT FROM pg_class c WHERE c.oid IN (to_regclass($1), to_regclass($2))
		AND (relrowsecurity OR relhasrules OR relhassubclass OR relkind <> 'r'
			OR relhastriggers AND EXISTS (SELECT FROM pg_trigger WHERE tgrelid = c.oid AND NOT tgisinternal OFFSET 0))`,
		s.table(s.layout.Users.Table), s.table(join))
	return check
}

func (s *Schema) notWritten(table string) error {
	return s.syncFailed("a trigger, a policy or a simultaneous change kept a row of " + table + " from being written")
}

func (s *Schema) confirmUsers(ctx context.Context, users []User, role RoleWrite) error {
	rows, err := s.rows(ctx, role != SkipRole, ofAccounts, column(users, accountID))
	if err != nil {
		return err
	}
	byAccount := make(map[int]Row, len(rows))
	for _, row := range rows {
		byAccount[*row.AccountID] = row
	}
	for _, user := range users {
		if row, visible := byAccount[user.AccountID]; !visible || len(s.Differences(user, row, s.effective(role))) > 0 {
			return s.notWritten(s.layout.Users.Table)
		}
	}
	return nil
}
