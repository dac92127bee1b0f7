package tenantschema

import (
	"context"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/db/sqltext"
)

// scriptExtensions says where the application's extensions are. A database has each extension once,
// so one in a tenant's schema would be hidden from the other tenants, and dropped with that one.
type scriptExtensions struct {
	// home is for a new extension whose statement names no schema.
	home string
	// schemas have the extensions, or will. None is a tenant's.
	schemas []string
}

// prepareExtensions finds the extensions. If one is missing it first waits for any other transaction
// that may be creating it, since IF NOT EXISTS does not see that and fails.
func (s *Schema) prepareExtensions(ctx context.Context, wanted []sqltext.Extension) (found scriptExtensions, err error) {
	if len(wanted) == 0 {
		return found, nil
	}
	var names, schemas []string
	for _, extension := range wanted {
		names, schemas = append(names, extension.Name), append(schemas, extension.Schema)
	}
	s.tx.Queue(ctx, "SELECT set_config('lock_timeout', '0', true)")
	s.tx.Queue(ctx, `
		SELECT pg_advisory_xact_lock(hashtextextended('tenantd extensions', 0))
		WHERE EXISTS (SELECT unnest($1::text[]) EXCEPT SELECT extname::text FROM pg_extension)`, names)
	err = postgres.Get(ctx, s.tx, `
		SELECT home, ARRAY(
			SELECT coalesce(n.nspname::text, nullif(wanted.schema, ''), home)
			FROM unnest($1::text[], $2::text[]) wanted (name, schema)
			LEFT JOIN pg_extension e ON e.extname = wanted.name
			LEFT JOIN pg_namespace n ON n.oid = e.extnamespace
			EXCEPT SELECT schema_name FROM tenants EXCEPT SELECT 'pg_catalog' ORDER BY 1)
		FROM coalesce(to_regnamespace('public')::text, current_schema::text) home`,
		[]any{names, schemas}, &found.home, &found.schemas)
	return found, err
}

// place makes each CREATE EXTENSION of a statement do nothing for later tenants, and gives it a schema.
// With CASCADE, PostgreSQL lets an extension that needs a certain schema have that one instead.
func (e scriptExtensions) place(statement sqltext.Statement) sqltext.Statement {
	for i := len(statement.Tokens) - 1; i >= 0; i-- {
		next, creates := statement.Match(i, "create extension if? not? exists? _")
		if !creates {
			continue
		}
		options := statement.Clause(next)
		end := statement.At(next + len(options) - 1).End
		text := "CREATE EXTENSION IF NOT EXISTS " + statement.SQL[statement.At(next-1).Start:end]
		if !options.Contains("schema") {
			text += " SCHEMA " + pgx.Identifier{e.home}.Sanitize()
			if !options.Contains("cascade") {
				text += " CASCADE"
			}
		}
		statement = statement.Replace(statement.At(i).Start, end, text)
	}
	return statement
}

// choosePath puts the extensions' schemas after the tenant's on the search path, so that citext or
// gin_trgm_ops needs no schema. They may hold other things too, such as tenantd's own tables, so they
// are left off for a statement that would reach one of those, as DROP TABLE IF EXISTS plans would.
// A path that the script has set is left as it is.
func (r *scriptRun) choosePath(ctx context.Context, statement sqltext.Statement) {
	if len(r.extensions.schemas) == 0 {
		return
	}
	wide := []string{r.quoted}
	for _, schema := range r.extensions.schemas {
		wide = append(wide, pgx.Identifier{schema}.Sanitize())
	}
	r.tx.Queue(ctx, `
		WITH path AS (SELECT ARRAY(SELECT oid FROM pg_namespace WHERE nspname = ANY($3::name[])) || to_regnamespace($1)::oid AS schemas),
		found (class, id, name, schema) AS (
			SELECT tableoid, oid, relname, relnamespace FROM pg_class, path WHERE relname = ANY($4::name[]) AND relnamespace = ANY(schemas)
			UNION ALL
			SELECT tableoid, oid, typname, typnamespace FROM pg_type, path
			WHERE typname = ANY($4::name[]) AND typnamespace = ANY(schemas) AND typrelid = 0
			UNION ALL
			SELECT tableoid, oid, proname, pronamespace FROM pg_proc, path WHERE proname = ANY($4::name[]) AND pronamespace = ANY(schemas))
		SELECT set_config('search_path', CASE WHEN EXISTS (
			SELECT FROM found WHERE NOT EXISTS (SELECT FROM pg_depend WHERE classid = class AND objid = id AND deptype = 'e')
			GROUP BY class, name HAVING bool_and(schema <> to_regnamespace($1))
		) THEN $1 ELSE $2 END, true)
		WHERE current_setting('search_path') IN ($1, $2)`,
		r.quoted, strings.Join(wide, ", "), r.extensions.schemas, lookedUp(statement))
}

// lookedUp returns the unqualified names of the tables, and the like, that a statement may look for.
func lookedUp(statement sqltext.Statement) []string {
	before := "from|join|into|update|using|only|like|references|on|truncate|lock|copy|of|exists|" +
		"table|view|index|sequence|type|domain|function|procedure|routine|call|analyze|cluster"
	if !statement.Has(0, "create|alter table") {
		before += "|," // In a table's definition, a comma comes before a column.
	}
	names := []string{}
	for _, tokens := range statement.Executed() {
		created := tokens.CreatedAt()
		for i, token := range tokens {
			asName := token.IsName() && !tokens.Has(i+1, ".") && (tokens.Has(i-1, before) || tokens.Has(i-2, "inherits ("))
			asString := token.Kind == sqltext.String &&
				(tokens.Has(i+1, ": : regclass") || tokens.Has(i-2, "nextval|setval|to_regclass (") || statement.Has(0, "do"))
			// A table that refers to itself finds itself.
			itself := slices.ContainsFunc(created, func(at int) bool {
				return at == i || at < i && tokens.Has(i-1, "references|on") && tokens.At(at).Value == token.Value
			})
			if asName && !itself || asString {
				names = append(names, token.Value)
			}
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}
