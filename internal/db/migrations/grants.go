package migrations

import (
	"context"
	"fmt"
	"strings"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/internal/db/postgres"
)

// granteeName is the grantee of an aclexplode row, as REVOKE writes it.
const granteeName = "CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END"

// grants are the privileges of other roles on some of the global tables, their columns and their sequences.
// Both fields are lists as SQL writes them, and are empty if there are none.
type grants struct{ roles, relations string }

func (g grants) revoke() string {
	return fmt.Sprintf("REVOKE ALL ON %s FROM %s CASCADE", g.relations, g.roles)
}

// grantsOn leaves out what tenantd's own access rests on, where another role owns the tables.
func grantsOn(ctx context.Context, q postgres.Querier, schema string, names []string) (g grants, err error) {
	err = postgres.Get(ctx, q, `
		SELECT coalesce(string_agg(DISTINCT `+granteeName+`, ', '), ''),
			coalesce(string_agg(DISTINCT format('%I.%I', nspname, relname), ', '), '')
		FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace,
			LATERAL (SELECT relacl UNION ALL SELECT attacl FROM pg_attribute WHERE attrelid = c.oid) AS lists(list), aclexplode(list)
		WHERE nspname = $1 AND relname = ANY($2::text[]::name[]) AND grantee <> relowner
			AND (grantee = 0 OR pg_has_role(relowner, 'USAGE') OR NOT pg_has_role(grantee, 'USAGE'))`,
		[]any{schema, names}, &g.roles, &g.relations)
	return g, err
}

// revokeInherited takes back what ALTER DEFAULT PRIVILEGES gave away on relations that this
// transaction has created, before any other can see them.
func revokeInherited(ctx context.Context, tx *postgres.Tx, names []string) error {
	inherited, err := grantsOn(ctx, tx, tx.Schema(), names)
	if err == nil && inherited.roles != "" {
		_, err = tx.Exec(ctx, inherited.revoke())
	}
	return err
}

// revokeOnSchema is [revokeInherited] for a new schema.
func revokeOnSchema(ctx context.Context, tx *postgres.Tx, quoted string) error {
	roles, err := postgres.Select(ctx, tx, pgx.RowTo[string], `
		SELECT DISTINCT `+granteeName+` FROM pg_namespace, aclexplode(nspacl)
		WHERE oid = to_regnamespace($1) AND grantee <> nspowner`, quoted)
	if err == nil && len(roles) > 0 {
		_, err = tx.Exec(ctx, "REVOKE ALL ON SCHEMA "+quoted+" FROM "+strings.Join(roles, ", "))
	}
	return err
}

// Warnings names the other roles that have privileges on the global tables, with the SQL that
// removes them. They are not removed unasked, since someone may have granted them on purpose.
func Warnings(ctx context.Context, db *postgres.DB) ([]string, error) {
	files, err := load()
	if err != nil {
		return nil, err
	}
	if installed, err := Installed(ctx, db); err != nil || !installed {
		return nil, err
	}
	found, err := grantsOn(ctx, db, db.Schema(), allNames(files))
	if err != nil || found.roles == "" {
		return nil, err
	}
	return []string{fmt.Sprintf(
		"Other roles (%s) have privileges on tenantd's own tables, which hold the signing key and the password hashes. "+
			"As the tables' owner, run: %s;", found.roles, found.revoke())}, nil
}
