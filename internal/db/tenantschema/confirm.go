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
	tables, args := "= to_regclass($1)", []any{s.table(s.layout.Users.Table)}
	if join := s.layout.UserRoles; join != nil {
		tables, args = "IN (to_regclass($1), to_regclass($2))", append(args, s.table(join.Table))
	}
	check := &readBack{}
	// ORDER BY and LIMIT make PostgreSQL use the index of triggers. With EXISTS, it may read those of every tenant.
	s.tx.Require(s.own(ctx), func(rows pgx.Rows) error {
		check.needed = rows.Next()
		return nil
	}, `SELECT FROM pg_class c WHERE c.oid `+tables+`
		AND (relrowsecurity OR relhasrules OR relhassubclass OR relkind <> 'r'
			OR relhastriggers AND (SELECT true FROM pg_trigger WHERE tgrelid = c.oid AND NOT tgisinternal ORDER BY tgname LIMIT 1))`, args...)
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
