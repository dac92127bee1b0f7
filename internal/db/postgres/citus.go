package postgres

import (
	"context"
	"fmt"
	"time"

	"github.com/jackc/pgerrcode"

	"example.com/tenantd/internal/base/fault"
)

// SetUpCitus is run at each start, and does nothing without Citus.
//
// Citus does not count writes to plain tables on the coordinator, such as the global ones. If a
// transaction also writes on just one worker, it commits there first and here second, and a fault
// in between leaves the mirror ahead of the record. A write to a table that Citus manages on the
// coordinator makes it use two-phase commit instead. This is that table, and it stays empty.
const SetUpCitus = `DO $$ BEGIN
	IF EXISTS (SELECT FROM pg_extension WHERE extname = 'citus') THEN
		CREATE TABLE IF NOT EXISTS tenantd_two_phase (unused boolean);
		IF NOT EXISTS (SELECT FROM pg_dist_partition WHERE logicalrelid = 'tenantd_two_phase'::regclass) THEN
			PERFORM citus_add_local_table_to_metadata('tenantd_two_phase');
		END IF;
	END IF;
END $$`

// OnCitus reports whether the database has the Citus extension.
func (tx *Tx) OnCitus() bool { return tx.conn != nil && tx.conn.session.citus }

func (tx *Tx) beginOnCitus(ctx context.Context, lockWait time.Duration) {
	// A tenant's rows are locked on a worker, which only the SET LOCAL form reaches.
	tx.Queue(ctx, "SET LOCAL citus.propagate_set_commands = 'local'")
	tx.Queue(ctx, fmt.Sprint("SET LOCAL lock_timeout = ", lockWait.Milliseconds()))
	tx.Queue(ctx, "DELETE FROM tenantd_two_phase")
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
