package tenantschema

import (
	"context"

	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/db/sqltext"
)

// checkDeferred does what a commit would do for deferred constraints and triggers.
const checkDeferred = "SET CONSTRAINTS ALL IMMEDIATE"

// deferAsDeclared undoes [checkDeferred]. PostgreSQL has no command for that, so this defers all
// constraints, and then names those that are DEFERRABLE INITIALLY IMMEDIATE.
func (r *scriptRun) deferAsDeclared(ctx context.Context) error {
	r.tx.Queue(ctx, "SET CONSTRAINTS ALL DEFERRED")
	var names *string
	// pg_depend has the index that finds one schema's tables among those of thousands.
	err := postgres.Get(ctx, r.tx, `
		SELECT string_agg(DISTINCT format('%s.%I', $1::text, conname), ', ')
		FROM pg_depend d, LATERAL (SELECT * FROM pg_constraint WHERE conrelid = d.objid OFFSET 0) c
		WHERE refclassid = 'pg_namespace'::regclass AND refobjid = to_regnamespace($1) AND classid = 'pg_class'::regclass
			AND condeferrable AND NOT condeferred`, []any{r.quoted}, &names)
	if names != nil {
		r.tx.Queue(ctx, "SET CONSTRAINTS "+*names+" IMMEDIATE")
	}
	return err
}

// followConstraints gives their declared mode to the constraints that a statement may have made.
func (r *scriptRun) followConstraints(ctx context.Context, statement sqltext.Statement) error {
	r.setsConstraints = r.setsConstraints || statement.Contains("set constraints")
	mayDeclare := statement.Has(0, "do|call") || statement.Has(0, "create|alter") && statement.Contains("deferrable|like|partition")
	if r.setsConstraints || !mayDeclare {
		return nil
	}
	return r.deferAsDeclared(ctx)
}
