package postgres

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/internal/base/fault"
)

const (
	// DefaultLockWait is how long a transaction waits for one lock, unless [WithLockWait] says otherwise.
	DefaultLockWait = 5 * time.Second
	commitTimeout   = 30 * time.Second
)

var errTxDone = errors.New("postgres: the transaction has ended")

type lockWaitKey struct{}

// WithLockWait sets the lock timeout of transactions begun with the returned context.
func WithLockWait(ctx context.Context, wait time.Duration) context.Context {
	return context.WithValue(ctx, lockWaitKey{}, wait)
}

// Tx is a READ COMMITTED transaction: each statement sees all that was committed before it, which
// is what makes "lock, then read" exact. It is not safe for concurrent use.
type Tx struct {
	ctx          context.Context // Ent's Commit and Rollback take no context.
	conn         *conn
	schema       string
	lockWait     time.Duration
	queue        []statement
	sent         []statement // The last round trip, which has succeeded unless err is set.
	beforeCommit []func(context.Context) error
	locals       map[any]any
	err          error

	setInsertedID func(id int) // See QueueNextInsert.
}

// Begin takes a connection and starts a transaction. BEGIN travels with the first statement.
func (db *DB) Begin(ctx context.Context) (*Tx, error) {
	conn, condition, err := db.acquireFor(ctx, true)
	if err != nil {
		return nil, err
	}
	wait, ok := ctx.Value(lockWaitKey{}).(time.Duration)
	if !ok {
		wait = DefaultLockWait
	}
	tx := &Tx{ctx: ctx, conn: conn, schema: db.schema, lockWait: wait, locals: map[any]any{}}
	tx.queue = slices.Concat([]statement{{sql: "BEGIN ISOLATION LEVEL READ COMMITTED"}}, conn.session.preamble(), tx.ownSettings(), condition)
	if tx.OnCitus() {
		if err := tx.forceTwoPhase(ctx); err != nil {
			_ = tx.Rollback()
			return nil, err
		}
	}
	return tx, nil
}

// Schema is [DB.Schema].
func (tx *Tx) Schema() string { return tx.schema }

// Exec implements [Querier].
func (tx *Tx) Exec(ctx context.Context, sql string, args ...any) (int64, error) {
	return affected(tx.Query(ctx, sql, args...))
}

// Query implements [Querier].
func (tx *Tx) Query(ctx context.Context, sql string, args ...any) (pgx.Rows, error) {
	if tx.err != nil {
		return nil, tx.err
	}
	if tx.Abort(tx.conn.prepareFrequent(ctx, tx.sent)); tx.err != nil {
		return nil, tx.err
	}
	tx.Queue(ctx, sql, args...)
	tx.sent, tx.queue = tx.queue, nil
	return tx.conn.send(ctx, tx.sent, tx.Abort)
}

// Queue sends a statement along with the next one, or with the commit, which saves a round trip.
// If it fails, that call returns the error.
func (tx *Tx) Queue(ctx context.Context, sql string, args ...any) {
	tx.queue = append(tx.queue, newStatement(ctx, sql, args))
}

// Require is [Tx.Queue] for a query whose rows decide whether the transaction may go on. It must not
// use the transaction itself. A commit is never sent before it has passed.
func (tx *Tx) Require(ctx context.Context, verify func(pgx.Rows) error, sql string, args ...any) {
	tx.Queue(ctx, sql, args...)
	tx.queue[len(tx.queue)-1].verify = verify
}

// Verify runs what [Tx.Require] has queued, if no other statement has taken it along.
func (tx *Tx) Verify(ctx context.Context) error {
	if slices.ContainsFunc(tx.queue, func(st statement) bool { return st.verify != nil }) {
		return tx.flush(ctx)
	}
	return tx.err
}

func (tx *Tx) flush(ctx context.Context) error {
	_, err := tx.Exec(ctx, "SELECT")
	return err
}

// Touch notes that the transaction uses a tenant schema, so that its connection is retired in time.
func (tx *Tx) Touch(schema string) {
	if tx.conn != nil {
		tx.conn.session.schemas[schema] = struct{}{}
	}
}

// Abort fails the transaction unless err is nil: every later statement and the commit return err.
func (tx *Tx) Abort(err error) {
	if tx.err == nil {
		tx.err = err
	}
}

// BeforeCommit registers work for the end of the transaction. Its error rolls everything back.
func (tx *Tx) BeforeCommit(work func(context.Context) error) {
	tx.beforeCommit = append(tx.beforeCommit, work)
}

// Commit ends the transaction, and rolls it back on any error. Once COMMIT is sent, a cancelled
// context no longer interrupts it.
func (tx *Tx) Commit() error {
	defer tx.Rollback() //nolint:errcheck // It cannot fail.
	for _, work := range tx.beforeCommit {
		if tx.err == nil {
			tx.Abort(work(tx.ctx))
		}
	}
	tx.Abort(classify(tx.ctx.Err()))
	if err := tx.Verify(tx.ctx); err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(context.WithoutCancel(tx.ctx), commitTimeout)
	defer cancel()
	_, err := tx.Exec(ctx, "COMMIT")
	if err != nil && tx.conn.pooled.Conn().IsClosed() {
		return fault.New(fault.Unavailable,
			"The database connection was lost during the commit. Check whether the change was stored before you repeat it.").Because(err)
	}
	if tx.OnCitus() {
		return refusedByWorker(err)
	}
	return err
}

// Rollback ends the transaction if it is still open. It always succeeds: a connection that cannot
// roll back is discarded, which has the same effect.
func (tx *Tx) Rollback() error {
	if tx.conn == nil {
		return nil
	}
	if server := tx.conn.pooled.Conn().PgConn(); server.TxStatus() != 'I' {
		ctx, cancel := context.WithTimeout(context.WithoutCancel(tx.ctx), connectTimeout)
		defer cancel()
		_ = server.Exec(ctx, "ROLLBACK").Close()
	}
	tx.conn.release()
	tx.conn, tx.err = nil, errTxDone
	return nil
}

// Local returns the transaction's own value of type T, zero at first. Packages keep their
// per-transaction state in it, each under an unexported type.
func Local[T any](tx *Tx) *T {
	var key *T
	value, ok := tx.locals[key].(*T)
	if !ok {
		value = new(T)
		tx.locals[key] = value
	}
	return value
}
