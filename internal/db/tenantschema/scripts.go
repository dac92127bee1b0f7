package tenantschema

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/jackc/pgerrcode"
	"github.com/jackc/pgx/v5"

	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/db/sqltext"
)

// SchemaPlaceholder stands for the schema's name in a script's statements.
const SchemaPlaceholder = "tenantd_current_schema"

// Script is one of the application's migrations.
type Script struct {
	Name string
	// Statements neither begin nor end a transaction, except for COMMIT, which only checks deferred constraints.
	Statements []sqltext.Statement
	// Extensions are those that the application's migrations create, in this script or in any other.
	Extensions []sqltext.Extension
	// Shared allows the script to define things outside the schema.
	Shared bool
}

// ScriptError is among the causes of an error from [Schema.RunScripts], and says which script failed.
type ScriptError struct {
	Index int
	Cause error
}

func (e *ScriptError) Error() string { return e.Cause.Error() }
func (e *ScriptError) Unwrap() error { return e.Cause }

// RunScripts runs the application's SQL inside the schema, and leaves the connection as it found it.
//
// Each script starts as in a transaction of its own: with constraints deferred as they are declared,
// and without the settings and temporary tables of the one before. A script fails if it leaves the
// schema or defines something outside it.
func (s *Schema) RunScripts(ctx context.Context, scripts []Script) error {
	if len(scripts) == 0 {
		return nil
	}
	*postgres.Local[lastRoles](s.tx) = lastRoles{}
	ctx = postgres.Unprepared(ctx)
	extensions, err := s.prepareExtensions(s.own(ctx), scripts[0].Extensions)
	if err != nil {
		return err
	}
	outside, err := s.watchOutside(s.own(ctx))
	if err != nil {
		return err
	}
	// A PREPARE outlives the transaction of a script that has failed on this connection.
	if err := s.tx.ResetSettings(ctx); err != nil {
		return err
	}
	for i, script := range scripts {
		run := scriptRun{Schema: s, extensions: extensions}
		err := run.all(ctx, script.Statements)
		if err == nil && needsCheck(scripts[i:]) {
			err = outside.check(ctx, script)
		}
		if err != nil {
			return run.failure(ctx, script, &ScriptError{i, err})
		}
	}
	return nil
}

// scriptRun is the state of one script while it runs.
type scriptRun struct {
	*Schema
	extensions scriptExtensions
	// line is where the running statement starts, or 0 between statements.
	line int
	// setsConstraints says that the script has chosen for itself which constraints are deferred.
	setsConstraints bool
}

func (r *scriptRun) all(ctx context.Context, statements []sqltext.Statement) error {
	// A statement that waits for a table makes the application's queries wait behind it.
	r.tx.Queue(ctx, "SELECT set_config('search_path', $1, true), set_config('lock_timeout', $2, true)",
		r.quoted, fmt.Sprint(postgres.DefaultLockWait.Milliseconds()))
	if err := r.deferAsDeclared(ctx); err != nil {
		return err
	}
	for i, statement := range statements {
		if i > 0 {
			r.requireOwnPath(ctx, statements[i-1].Line)
		}
		r.line = statement.Line
		if err := r.one(ctx, statement); err != nil {
			return err
		}
	}
	if n := len(statements); n > 0 && !statements[n-1].Has(0, "set|reset") {
		r.requireOwnPath(ctx, r.line)
	}
	r.line = 0
	if _, err := r.tx.Exec(ctx, checkDeferred); err != nil {
		return err
	}
	return r.tx.ResetSettings(ctx)
}

// one sends a statement by itself, so that statement_timeout applies to it. The server refuses two
// statements in such a message, so none can go unseen by the checks on a script's text.
func (r *scriptRun) one(ctx context.Context, statement sqltext.Statement) error {
	if statement.Has(0, "commit") {
		r.tx.Queue(ctx, checkDeferred)
		r.setsConstraints = false
		return r.deferAsDeclared(ctx)
	}
	r.choosePath(ctx, statement)
	sql := r.withName(r.extensions.place(statement).SQL)
	if statement.CopiesIn() {
		return r.tx.CopyFrom(ctx, sql, strings.NewReader(statement.Data))
	}
	if _, err := r.tx.Exec(ctx, sql); err != nil {
		return err
	}
	return r.followConstraints(ctx, statement)
}

var plainName = regexp.MustCompile(`^[a-z_][a-z0-9_]*$`)

// withName replaces [SchemaPlaceholder], whether it stands bare, in double quotes or as a string.
func (r *scriptRun) withName(sql string) string {
	name, bare := r.tenant.SchemaName, r.quoted
	if !strings.Contains(sql, SchemaPlaceholder) {
		return sql
	} else if plainName.MatchString(name) {
		bare = name
	}
	return strings.NewReplacer(
		`"`+SchemaPlaceholder+`"`, r.quoted,
		`'`+SchemaPlaceholder+`'`, `'`+strings.ReplaceAll(name, "'", "''")+`'`,
		SchemaPlaceholder, bare,
	).Replace(sql)
}

// requireOwnPath fails the script if another schema has become the first on the search path.
func (r *scriptRun) requireOwnPath(ctx context.Context, line int) {
	r.tx.Require(ctx, func(rows pgx.Rows) error {
		others, err := pgx.CollectRows(rows, pgx.RowTo[string])
		if len(others) > 0 {
			r.line = line
			return scriptRefusal("it moves the search_path to " + others[0] + ", but the tenant's schema has to come first")
		}
		return err
	}, "SELECT current_schema::text WHERE current_schema::text <> $1", r.tenant.SchemaName)
}

// scriptRefusal is why tenantd, and not the server, fails a script.
type scriptRefusal string

func (r scriptRefusal) Error() string { return string(r) }

func (r *scriptRun) failure(ctx context.Context, script Script, err error) error {
	var reason string
	refusal, refused := postgres.Refusal(err)
	switch own, isOwn := errors.AsType[scriptRefusal](err); {
	case isOwn:
		reason = string(own)
	case !refused, ctx.Err() != nil,
		pgerrcode.IsOperatorIntervention(refusal.Code) && refusal.Code != pgerrcode.QueryCanceled:
		return err
	case refusal.Code == pgerrcode.UnsafeNewEnumValueUsage:
		reason = refusal.Message + "; add it with a plain ALTER TYPE statement, in an earlier file"
	default:
		reason = refusal.Message
	}
	cause := fmt.Sprintf("the migration %s failed (%s)", script.Name, reason)
	if r.line > 0 {
		cause += fmt.Sprint(" at line ", r.line)
	}
	return r.syncFailed(cause).Because(err)
}
