package tenantschema

import (
	"context"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/db/postgres"
)

// reserved is the condition that the schema n is public, PostgreSQL's, an extension's, or holds the
// global tables of an installation.
const reserved = `(n.nspname IN ('public', 'information_schema') OR starts_with(n.nspname, 'pg_')
	OR EXISTS (SELECT FROM pg_class WHERE relname = 'tenantd_migrations' AND relnamespace = n.oid)
	OR EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_namespace'::regclass AND objid = n.oid AND deptype = 'e'))`

// IsReserved reports whether the schema is one that no tenant may have.
func (s *Schema) IsReserved(ctx context.Context) (is bool, err error) {
	err = postgres.Get(ctx, s.tx, "SELECT starts_with($1::text, 'pg_') OR EXISTS (SELECT FROM pg_namespace n WHERE nspname = $1::text::name AND "+reserved+")",
		[]any{s.tenant.SchemaName}, &is)
	return is, err
}

// WithUsersTable returns, by name, the schemas that have the layout's table of users and are not reserved.
func WithUsersTable(ctx context.Context, tx *ent.Tx) ([]string, error) {
	return postgres.Select(ctx, tx.SQL(), pgx.RowTo[string], `
		SELECT n.nspname::text FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
		WHERE c.relname = $1::name AND c.relkind IN ('r', 'p') AND NOT `+reserved+` ORDER BY n.nspname`, LayoutOf(tx).Users.Table)
}

// LinkedTable is a table that has the layout's column for account ids.
type LinkedTable struct {
	ID           int
	Schema, Name string
}

// FindLinkedTables returns those with the given ids and, if asked, the tables of users that this role
// may read in schemas that tenantd has no record of.
func FindLinkedTables(ctx context.Context, tx *ent.Tx, ids []int, unknownToo bool) ([]LinkedTable, error) {
	users := LayoutOf(tx).Users
	return postgres.Select(postgres.Unprepared(ctx), tx.SQL(), pgx.RowToStructByPos[LinkedTable], `
		SELECT c.oid::bigint, n.nspname::text, c.relname::text FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
		WHERE c.relkind IN ('r', 'p') AND EXISTS (SELECT FROM pg_attribute WHERE attrelid = c.oid AND attname = $2::name)
			AND (c.oid = ANY($3::bigint[]::oid[]) OR ($4::boolean AND c.relname = $1::name
				AND has_schema_privilege(n.oid, 'USAGE') AND has_table_privilege(c.oid, 'SELECT')
				AND n.nspname::text NOT IN (SELECT schema_name FROM tenants UNION SELECT schema_name FROM mirror_leftovers)))
		ORDER BY 2`, users.Table, users.AccountID, append([]int{}, ids...), unknownToo)
}

// HasRetiredRow reports whether the account has a row here with this email and without a hash.
func (s *Schema) HasRetiredRow(ctx context.Context, accountID int, email string) (bool, error) {
	present, err := s.Presence(ctx)
	if l := s.layout.Users; err != nil || present.Lacks(l.Table, l.Email) || present.Lacks(l.Table, l.PasswordHash) {
		return false, err
	}
	return queryOne[bool](ctx, s, "SELECT EXISTS (SELECT FROM {users} WHERE {account_id} = $1 AND {email}::text = $2 "+
		"AND {password_hash}::text IS NOT DISTINCT FROM "+orNull(s.layout.Users.NoHash)+")", accountID, email)
}
