package tenantschema

import (
	"context"
	"fmt"
	"strings"

	"github.com/jackc/pgx/v5"
)

// A table or column that is missing may only have been renamed. An empty one beside it would leave
// emails and hashes where no removal reaches them, so repair refuses.

func (s *Schema) refuseRenamedTable(ctx context.Context) error {
	l := s.layout.Users
	// pg_depend has the index that finds one schema's tables among those of thousands.
	others, err := query(ctx, s, pgx.RowTo[string], `
		SELECT relname::text FROM pg_depend JOIN pg_class c ON c.oid = objid
		WHERE refclassid = 'pg_namespace'::regclass AND refobjid = to_regnamespace($1) AND classid = 'pg_class'::regclass AND relkind IN ('r', 'p')
			AND (SELECT count(*) FROM pg_attribute WHERE attrelid = c.oid AND attname = ANY($2::text[]::name[])) = 3
		ORDER BY 1`, s.quoted, []string{l.AccountID, l.Email, l.PasswordHash})
	if err != nil {
		return err
	}
	return s.seemsRenamed("table "+l.Table, others)
}

// refuseRenamedColumn suspects any other column if none was ever dropped, and otherwise one that holds
// the emails or hashes that the missing one should.
func (s *Schema) refuseRenamedColumn(ctx context.Context, table tableNeeds, missing []need, members []User) error {
	values, l := []string{}, s.layout.Users
	for _, need := range missing {
		for _, member := range members {
			if hash := s.HashFor(member); need.name == l.PasswordHash && hash != nil {
				values = append(values, *hash)
			} else if need.name == l.Email {
				values = append(values, member.Email)
			}
		}
	}
	known := column(table.columns, func(n need) string { return n.name })
	others, err := query(ctx, s, pgx.RowTo[string], `
		SELECT attname::text FROM pg_attribute WHERE attrelid = to_regclass($1) AND attnum > 0 AND attname::text <> ALL($2::text[])
			AND NOT EXISTS (SELECT FROM pg_attribute WHERE attrelid = to_regclass($1) AND attisdropped)
		ORDER BY attnum`, s.table(table.name), known)
	if err == nil && len(others) == 0 && len(values) > 0 {
		others, err = query(ctx, s, pgx.RowTo[string], "SELECT DISTINCT c.key FROM {schema}."+quote(table.name)+
			" u, jsonb_each_text(to_jsonb(u)) c WHERE c.key <> ALL($1::text[]) AND c.value = ANY($2::text[])", known, values)
	}
	if err != nil {
		return err
	}
	return s.seemsRenamed("column "+table.name+"."+missing[0].name, others)
}

func (s *Schema) seemsRenamed(what string, candidates []string) error {
	if len(candidates) == 0 {
		return nil
	}
	return s.syncFailed(fmt.Sprintf("the %s does not exist, and seems to have been renamed (if it is one of %s, rename it back, and otherwise create it)",
		what, strings.Join(candidates, ", ")))
}
