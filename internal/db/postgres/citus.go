package postgres

import (
	"context"

	"github.com/jackc/pgerrcode"
	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"

	"example.com/tenantd/internal/base/fault"
)

// TwoPhaseTable exists only on Citus, and stays empty.
//
// Citus does not count writes to plain tables on the coordinator, such as the global ones. If a
// transaction also writes on just one worker, it commits there first and here second, and a fault
// in between leaves the mirror ahead of the record. A write to this table, which Citus manages on
// the coordinator, makes it use two-phase commit instead.
const TwoPhaseTable = "tenantd_two_phase"

// OnCitus reports whether the database has the Citus extension.
func (tx *Tx) OnCitus() bool { return tx.conn != nil && tx.conn.session.citus }

// workerSettings are in the SET LOCAL form, the only one that reaches the worker on which a tenant's
// rows are locked.
func workerSettings(lockWait string) []statement {
	return []statement{
		{sql: "SET LOCAL citus.propagate_set_commands = 'local'"},
		{sql: "SET LOCAL lock_timeout = " + lockWait},
		{sql: "SET LOCAL statement_timeout = 0"},
	}
}

// forceTwoPhase writes to [TwoPhaseTable]. Until that exists there is no global record to keep in step.
func (tx *Tx) forceTwoPhase(ctx context.Context) error {
	table, session := pgx.Identifier{tx.schema, TwoPhaseTable}.Sanitize(), tx.conn.session
	if !session.twoPhase {
		if err := Get(ctx, tx, "SELECT to_regclass($1) IS NOT NULL", []any{table}, &session.twoPhase); err != nil {
			return err
		}
	}
	if session.twoPhase {
		tx.Queue(ctx, "DELETE FROM "+table)
	}
	return nil
}

// refusedByWorker explains a failed commit. SET CONSTRAINTS does not reach a worker, so there an
// application's deferred constraint fails only now, and Citus passes on no table name.
func refusedByWorker(err error) error {
	if refusal, ok := Refusal(err); ok && pgerrcode.IsIntegrityConstraintViolation(refusal.Code) && refusal.TableName == "" {
		return fault.New(fault.SyncFailed,
			"A tenant's tables refused the commit: %s. Nothing was changed; remove the cause and try again.", refusal.Message).Because(err)
	}
	return err
}

// lostWorker recognises a worker that went away in the middle of a statement. That leaves no code to pass on, so Citus
// calls it an internal error. Only the wording, which depends on the locale, would tell it from a worker's own.
func lostWorker(refusal *pgconn.PgError) bool {
	return refusal.Code == pgerrcode.InternalError && refusal.Routine == "ReportResultError"
}
