package tenantschema

import (
	"context"
	"strconv"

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

// LinkedTable is a table that has the layout's columns for an account's id, its email and its hash.
type LinkedTable struct {
	ID           int
	Schema, Name string
}

// FindLinkedTables returns those with the given ids. With search, it adds the tables of users that this
// role may read in schemas whose names tenantd has never used: renamed ones, and copies.
func FindLinkedTables(ctx context.Context, tx *ent.Tx, ids []int, search bool) ([]LinkedTable, error) {
	users := LayoutOf(tx).Users
	return postgres.Select(postgres.Unprepared(ctx), tx.SQL(), pgx.RowToStructByPos[LinkedTable], `
		WITH candidates AS MATERIALIZED (
			SELECT c.oid, n.nspname::text, c.relname::text FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
			WHERE c.relkind IN ('r', 'p') AND (c.oid = ANY($3::bigint[]::oid[]) OR ($4::boolean AND c.relname = $1::name AND n.nspname !~ '^(tenant_[0-9]+$|pg_)'
				AND NOT EXISTS (SELECT FROM tenants WHERE schema_name = n.nspname::text COLLATE "default")
				AND NOT EXISTS (SELECT FROM tenantd_adopted_records WHERE id = 'schema ' || n.nspname::text COLLATE "default")
				AND n.nspname::text NOT IN (SELECT schema_name FROM mirror_leftovers)
				AND has_schema_privilege(n.oid, 'USAGE') AND has_table_privilege(c.oid, 'SELECT'))))
		SELECT oid::bigint, nspname, relname FROM candidates c
		WHERE (SELECT count(*) FROM pg_attribute WHERE attrelid = c.oid AND attname = ANY($2::text[]::name[])) = 3
		ORDER BY 2`, users.Table, []string{users.AccountID, users.Email, users.PasswordHash}, append([]int{}, ids...), search)
}

// HasRowOf reports whether a table that no tenant has holds an account's row, with one of the emails
// that it has had. If the database has a second installation, the same id may be one of its members,
// so only rows without a hash count.
func (s *Schema) HasRowOf(ctx context.Context, accountID int, emails []string) (bool, error) {
	installations, err := queryOne[int](ctx, s, "SELECT count(*) FROM pg_class WHERE relname = 'tenantd_migrations' AND relkind = 'r' AND pg_relation_size(oid) > 0")
	if err != nil {
		return false, err
	}
	// Rolling back frees the table's lock slots, so that one transaction can ask this of any number of tables.
	s.tx.Queue(ctx, "SAVEPOINT look")
	defer s.tx.Queue(ctx, "RELEASE look")
	defer s.tx.Queue(ctx, "ROLLBACK TO look")
	return queryOne[bool](ctx, s, "SELECT EXISTS (SELECT FROM {users} WHERE {account_id}::text = $1::text AND {email}::text = ANY($2::text[]) "+
		"AND ($3::boolean OR {password_hash}::text IS NOT DISTINCT FROM "+orNull(s.layout.Users.NoHash)+"))", strconv.Itoa(accountID), emails, installations == 1)
}
