package tenantschema

import (
	"context"
	"slices"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/db/sqltext"
)

// outsideWatch finds what scripts define outside the schema, also by SQL that they build as they run.
type outsideWatch struct {
	*Schema
	// firstOID is below the OID of whatever is made later. Looking only above it keeps the cost the
	// same however many tenants there are.
	firstOID uint32
	known    []misplaced
}

type misplaced struct {
	Description, Schema string
	IsSchema            bool
}

func (s *Schema) watchOutside(ctx context.Context) (watch *outsideWatch, err error) {
	watch = &outsideWatch{Schema: s}
	// Making a large object is the one way to read the OID counter that any role has.
	if err := postgres.Get(ctx, s.tx, "SELECT id FROM lo_create(0) id, lo_unlink(id)", nil, &watch.firstOID); err != nil {
		return nil, err
	}
	watch.known, err = watch.find(ctx)
	return watch, err
}

// needsCheck reports whether to check after the first of the scripts that are left. A check costs more
// than most scripts, so those of plain statements share the next one; the last script always has one.
func needsCheck(left []Script) bool {
	return len(left) == 1 || left[0].Shared || left[1].Shared ||
		slices.ContainsFunc(left[0].Statements, func(s sqltext.Statement) bool { return s.Has(0, "do|call|select|with|insert") })
}

// check fails a script that has just run if it has put something in the wrong place.
func (w *outsideWatch) check(ctx context.Context, script Script) error {
	found, err := w.find(ctx)
	if err != nil {
		return err
	}
	for _, object := range found {
		forExtension := object.IsSchema && slices.ContainsFunc(script.Extensions, func(e sqltext.Extension) bool { return e.Schema == object.Schema })
		switch {
		case slices.Contains(w.known, object):
		case object.Schema == w.tenant.SchemaName:
			return scriptRefusal("it puts the " + object.Description + " in the tenant's schema; create it with SCHEMA public")
		case !script.Shared && !forExtension:
			return scriptRefusal("it defines the " + object.Description + " outside the tenant's schema; leave out the schema's name")
		}
	}
	w.known = found
	return nil
}

// find lists what this transaction has defined outside the schema, and the extensions that it has put
// inside. A catalog row is its own if the transaction that wrote the row is still in progress.
func (w *outsideWatch) find(ctx context.Context) ([]misplaced, error) {
	// The planner's estimates for these catalogs can be high enough to make it compile the query.
	w.tx.Queue(ctx, "SELECT set_config('jit', 'off', true)")
	return postgres.Select(ctx, w.tx, pgx.RowToStructByPos[misplaced], `
		WITH locked AS MATERIALIZED (
			SELECT c.oid, relnamespace FROM pg_locks, LATERAL (SELECT * FROM pg_class WHERE oid = relation OFFSET 0) c
			WHERE pid = pg_backend_pid() AND mode = 'AccessExclusiveLock' AND relnamespace::regnamespace::text <> quote_ident($2)
		), recent AS MATERIALIZED (
			SELECT xmin AS writer, * FROM pg_depend
			WHERE objid >= $1::oid AND classid = ANY('{pg_class, pg_type, pg_proc, pg_operator, pg_opclass, pg_opfamily, pg_collation,
				pg_conversion, pg_statistic_ext, pg_ts_config, pg_ts_dict, pg_extension, pg_trigger, pg_policy, pg_rewrite,
				pg_constraint}'::regclass[]::oid[])
			UNION ALL
			SELECT xmin, * FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = ANY(ARRAY(SELECT oid FROM locked))
		), written (class, id, part, schema, parent, writer) AS (
			SELECT classid, objid, 0, refobjid, 0::oid, writer FROM recent WHERE refclassid = 'pg_namespace'::regclass
			UNION ALL -- An index, a trigger or the like is where its table is.
			SELECT classid, objid, 0, (SELECT relnamespace FROM pg_class WHERE oid = refobjid), refobjid, writer FROM recent
			WHERE refclassid = 'pg_class'::regclass AND deptype = 'a'
				AND (SELECT relispartition FROM pg_class WHERE oid = objid AND tableoid = classid) IS NOT TRUE
			UNION ALL
			SELECT 'pg_class'::regclass::oid, attrelid, attnum, relnamespace, attrelid, a.xmin
			FROM locked, LATERAL (SELECT xmin, * FROM pg_attribute WHERE attrelid = locked.oid AND attnum > 0 OFFSET 0) a
			UNION ALL
			SELECT tableoid, oid, 0, oid, 0, xmin FROM pg_namespace WHERE oid >= $1::oid
		)
		SELECT pg_describe_object(class, id, part), nspname::text, class = 'pg_namespace'::regclass
		FROM written, LATERAL (SELECT nspname FROM pg_namespace WHERE oid = schema OFFSET 0) n,
			LATERAL (SELECT age(pg_current_xact_id()::xid) - age(writer) AS later) x
		WHERE (nspname::text = $2) = (class = 'pg_extension'::regclass) AND nspname !~ '^pg_(temp|toast)'
			AND CASE WHEN later BETWEEN 0 AND 10000000
				THEN pg_xact_status((pg_current_xact_id()::text::bigint + later)::text::xid8) = 'in progress' END
			AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = class AND objid = id AND deptype = 'e' OFFSET 0)
			AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = parent AND deptype = 'e' OFFSET 0)
		ORDER BY id, part`, w.firstOID, w.tenant.SchemaName)
}
