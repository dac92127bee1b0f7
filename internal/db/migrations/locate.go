package migrations

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/internal/db/postgres"
)

const (
	defaultSchema = "public"
	// fallbackSchema takes the global tables when defaultSchema cannot.
	fallbackSchema = "tenantd"
	// maxName is the number of bytes past which PostgreSQL cuts a name short.
	maxName = 63
)

// FindSchema returns a [postgres.Config.FindSchema] for TENANTD_SCHEMA's value, which may be empty.
// It names the schema that the global tables are in or are to go to, and writes nothing.
func FindSchema(setting string) func(context.Context, *postgres.DB) (string, error) {
	return func(ctx context.Context, db *postgres.DB) (schema string, err error) {
		if len(setting) > maxName || strings.HasPrefix(setting, "pg_") || setting == "information_schema" || setting == "$user" {
			return "", fmt.Errorf("TENANTD_SCHEMA cannot be %q; use a name of up to %d bytes that PostgreSQL does not reserve", setting, maxName)
		}
		files, err := load()
		if err != nil {
			return "", err
		}
		// Without the lock, another replica's new tables could be mistaken for an application's.
		err = locked(ctx, db, func(tx *postgres.Tx) (err error) {
			schema, err = choose(ctx, tx, setting, files)
			return err
		})
		return schema, err
	}
}

func choose(ctx context.Context, q postgres.Querier, setting string, files []file) (string, error) {
	found, err := installations(ctx, q)
	switch {
	case err != nil:
		return "", fmt.Errorf("cannot look for tenantd's tables: %w", err)
	case slices.Contains(found, setting):
		return setting, nil
	case len(found) > 1:
		return "", fmt.Errorf("this database has tenantd's tables in several schemas (%s); set TENANTD_SCHEMA to the one to use", some(found))
	case len(found) == 1 && setting != "":
		return "", fmt.Errorf("tenantd's tables are in the schema %q, not in %q; correct TENANTD_SCHEMA or unset it", found[0], setting)
	case len(found) == 1:
		return found[0], nil
	}

	const remedy = "set TENANTD_SCHEMA to another schema, which tenantd creates if need be"
	// The version table's own names are not counted: a failed first start may have left it, empty.
	names := append(namesOf(files), postgres.TwoPhaseTable)
	if setting != "" {
		return setting, requireFree(ctx, q, setting, names, remedy)
	}
	writable, err := canCreateIn(ctx, q, defaultSchema)
	if err != nil {
		return "", err
	}
	if writable {
		err := requireFree(ctx, q, defaultSchema, names, remedy)
		if _, taken := errors.AsType[takenError](err); !taken {
			return defaultSchema, err
		}
	}
	return fallbackSchema, requireFree(ctx, q, fallbackSchema, names, remedy)
}

// installations lists the schemas in which a migration has run. One that this role cannot read
// counts too. The catalogue is searched by name, so the number of schemas does not matter.
func installations(ctx context.Context, q postgres.Querier) (found []string, err error) {
	type candidate struct {
		Schema   string
		Readable bool
	}
	// The size rules out the empty copies that an application makes when it clones public for a tenant.
	candidates, err := postgres.Select(ctx, q, pgx.RowToStructByPos[candidate], `
		SELECT nspname::text, has_schema_privilege(n.oid, 'USAGE') AND has_table_privilege(c.oid, 'SELECT')
		FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
		WHERE relname = $1 AND relkind = 'r' AND relpersistence <> 't' AND pg_relation_size(c.oid) > 0
		ORDER BY 1`, versionTable)
	if err != nil {
		return nil, err
	}
	for _, candidate := range candidates {
		if candidate.Readable {
			applied, err := appliedVersions(ctx, q, candidate.Schema)
			if err != nil {
				return nil, err
			}
			if len(applied) == 0 {
				continue
			}
		}
		found = append(found, candidate.Schema)
	}
	return found, nil
}

type takenError struct{ error }

// requireFree refuses a schema in which a relation or a type has one of the names.
func requireFree(ctx context.Context, q postgres.Querier, schema string, names []string, remedy string) error {
	taken, err := postgres.Select(ctx, q, pgx.RowTo[string], `
		SELECT wanted::text FROM unnest($2::text[]::name[]) WITH ORDINALITY names (wanted, place), pg_namespace n
		WHERE nspname = $1 AND coalesce(
			(SELECT true FROM pg_class WHERE relname = wanted AND relnamespace = n.oid),
			(SELECT true FROM pg_type WHERE typname = wanted AND typnamespace = n.oid))
		ORDER BY place`, schema, names)
	if err != nil || len(taken) == 0 {
		return err
	}
	return takenError{fmt.Errorf("tenantd needs names that are taken in the schema %q (%s); %s", schema, some(taken), remedy)}
}

// checkTables refuses an installation that has lost a table whose name an application also uses,
// since tenantd's statements would reach that one instead.
func checkTables(ctx context.Context, db *postgres.DB, files []file) error {
	foreign, err := postgres.Select(ctx, db, pgx.RowTo[string], `
		SELECT relname::text FROM pg_class
		WHERE oid = ANY(ARRAY(SELECT to_regclass(wanted)::oid FROM unnest($2::text[]) wanted)) AND relkind NOT IN ('i', 'S')
			AND relnamespace <> (SELECT oid FROM pg_namespace WHERE nspname = $1)
		ORDER BY 1`, db.Schema(), namesOf(files))
	if err != nil || len(foreign) == 0 {
		return err
	}
	return fmt.Errorf("the schema %q has lost some of tenantd's tables (%s); move them back, or restore a backup", db.Schema(), some(foreign))
}

// some lists the first few names.
func some(names []string) string {
	const most = 5
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:most], ", "), len(names)-most)
	}
	return strings.Join(names, ", ")
}
