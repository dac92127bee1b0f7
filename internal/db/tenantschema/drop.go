package tenantschema

import (
	"context"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/internal/db/postgres"
)

// Dependent is something outside a schema that dropping the schema would take along.
type Dependent struct {
	// Name is its kind and its qualified name.
	Name string
	// Expendable is true for a view of the schema's tables, a foreign key to one, and an extension in it.
	Expendable bool
}

// accepted grows from the schema to what is in it or is a part of that, and on to the expendable
// things and their parts. Whatever else depends on any of these would be dropped too.
const selectDependents = `
	WITH RECURSIVE accepted(classid, objid) AS (
		SELECT 'pg_namespace'::regclass::oid, to_regnamespace($1)::oid
		UNION
		SELECT next.classid, next.objid
		FROM accepted a
		JOIN pg_depend d ON d.refclassid = a.classid AND d.refobjid = a.objid
		CROSS JOIN LATERAL (SELECT (
			SELECT v.oid FROM pg_rewrite r JOIN pg_class v ON v.oid = r.ev_class AND v.relkind = 'v'
			WHERE d.classid = 'pg_rewrite'::regclass AND r.oid = d.objid AND r.rulename = '_RETURN') AS oid) AS view
		CROSS JOIN LATERAL (VALUES (d.classid, d.objid), ('pg_class'::regclass::oid, view.oid)) AS next(classid, objid)
		WHERE next.objid IS NOT NULL AND (
			a.classid = 'pg_namespace'::regclass OR view.oid IS NOT NULL
			OR EXISTS (SELECT FROM pg_constraint WHERE d.classid = 'pg_constraint'::regclass AND oid = d.objid AND contype = 'f'
				AND to_regnamespace($1) IN (connamespace, (SELECT relnamespace FROM pg_class WHERE oid = coalesce(pg_partition_root(confrelid), confrelid))))
			OR (d.deptype <> 'n' AND d.objsubid = 0 AND NOT EXISTS (
				SELECT FROM pg_class WHERE d.classid = 'pg_class'::regclass AND oid = d.objid
					AND relnamespace NOT IN (to_regnamespace($1), 'pg_toast'::regnamespace)
				UNION ALL
				SELECT FROM pg_statistic_ext WHERE d.classid = 'pg_statistic_ext'::regclass AND oid = d.objid AND stxnamespace <> to_regnamespace($1))))
	), dependents AS (
		SELECT coalesce(owner.refclassid, d.classid) AS classid, coalesce(owner.refobjid, d.objid) AS objid, d.objsubid, false AS expendable
		FROM accepted a
		JOIN pg_depend d ON d.refclassid = a.classid AND d.refobjid = a.objid
		LEFT JOIN pg_depend owner ON owner.classid = d.classid AND owner.objid = d.objid AND owner.deptype = 'i' AND d.objsubid = 0
		WHERE (d.classid, d.objid) NOT IN (TABLE accepted)
		UNION
		SELECT classid, objid, 0, true FROM accepted a
		WHERE a.classid = 'pg_extension'::regclass
			OR EXISTS (SELECT FROM pg_class WHERE a.classid = 'pg_class'::regclass AND oid = a.objid
				AND relkind = 'v' AND relnamespace <> to_regnamespace($1))
			OR EXISTS (SELECT FROM pg_constraint WHERE a.classid = 'pg_constraint'::regclass AND oid = a.objid
				AND contype = 'f' AND connamespace <> to_regnamespace($1))
	)
	SELECT o.type || ' ' || o.identity, expendable FROM dependents, pg_identify_object(classid, objid, objsubid) AS o ORDER BY 1`

// Dependents lists what [Schema.Drop] would take along from other schemas.
func (s *Schema) Dependents(ctx context.Context) ([]Dependent, error) {
	return postgres.Select(postgres.Unprepared(ctx), s.tx, pgx.RowToStructByPos[Dependent], selectDependents, s.quoted)
}

// Drop removes the schema, if it exists, with everything in it or depending on it.
func (s *Schema) Drop(ctx context.Context) error {
	_, err := s.exec(ctx, "DROP SCHEMA IF EXISTS {schema} CASCADE")
	return err
}
