package hooks

import (
	"context"
	"errors"
	"slices"
	"time"

	"entgo.io/ent/dialect/sql"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/rules"
	"example.com/tenantd/internal/rules/locks"
)

// ErrNoTransaction refuses a write that could be stored without its mirror rows and audit event.
var ErrNoTransaction = errors.New("hooks: this entity can be written only inside a transaction")

// mutation is what the generated mutations have in common.
type mutation interface {
	ent.Mutation
	Tx() (*ent.Tx, error)
	IDs(context.Context) ([]int, error)
	WhereP(...func(*sql.Selector))
	SetOp(ent.Op)
}

// watcher reduces every form of write on one entity to a list of changes, and runs the rules on it.
// It needs the same number of statements for one row as for many.
type watcher[T any] struct {
	rules []rules.Rule[T]
	id    func(*T) int
	load  func(ctx context.Context, tx *ent.Tx, ids []int) ([]*T, error)
	// lock takes the locks for updating or deleting rows, and returns the ids of those that exist.
	lock func(ctx context.Context, tx *ent.Tx, op ent.Op, ids []int) ([]int, error)
	// lockCreated, if set, takes the locks that the rules need for new rows.
	lockCreated func(ctx context.Context, tx *ent.Tx, rows []*T) error
	// laterID, if set, returns a new row's id field. The INSERT of a single row then travels with the next statement,
	// and until that has run the field is 0.
	// A rule that reads it must first call [postgres.Tx.Verify].
	laterID func(*T) *int
	// beforeDelete, if set, removes what depends on the rows.
	beforeDelete func(ctx context.Context, tx *ent.Tx, rows []*T) error
	// table and updatedAt are set for an entity that has an updated_at.
	table     string
	updatedAt func(*T) *time.Time
}

func (w watcher[T]) hook(next ent.Mutator) ent.Mutator {
	return ent.MutateFunc(func(ctx context.Context, untyped ent.Mutation) (ent.Value, error) {
		m := untyped.(mutation)
		tx, err := m.Tx()
		if err != nil {
			return nil, ErrNoTransaction
		}
		run := w.alter
		if m.Op().Is(ent.OpCreate) {
			run = w.create
		}
		value, err := run(ctx, tx, m, next)
		// The row may be written already. A caller that ignores the error must not be able to commit.
		tx.SQL().Abort(err)
		return value, err
	})
}

// creation tracks a bulk create. Ent nests the hooks of its rows, each inside the one before, with
// a single INSERT innermost; so the outermost call is the one to run the rules, once.
type creation[T any] struct {
	depth int
	rows  []*T
}

func (w watcher[T]) create(ctx context.Context, tx *ent.Tx, m mutation, next ent.Mutator) (ent.Value, error) {
	bulk := postgres.Local[creation[T]](tx.SQL())
	var value ent.Value
	var setID func(int)
	if bulk.depth == 0 && w.laterID != nil { // In a bulk create the second row's hook passes nil, so that INSERT runs at once.
		setID = func(id int) { *w.laterID(value.(*T)) = id }
	}
	tx.SQL().QueueNextInsert(setID)
	bulk.depth++
	value, err := next.Mutate(ctx, m)
	bulk.depth--
	tx.SQL().QueueNextInsert(nil)
	if err != nil {
		return nil, err
	}
	if bulk.rows = append(bulk.rows, value.(*T)); bulk.depth > 0 {
		return value, nil
	}

	rows := bulk.rows
	bulk.rows = nil
	slices.Reverse(rows)
	if w.lockCreated != nil {
		// Locking after the INSERT is sound: no one else sees the rows, and the rules read afresh.
		if err := w.lockCreated(ctx, tx, rows); err != nil {
			return nil, err
		}
	}
	changes := make([]rules.Change[T], len(rows))
	for i, row := range rows {
		changes[i].After = row
	}
	return value, w.apply(ctx, tx, changes)
}

// alter handles updates and deletes.
func (w watcher[T]) alter(ctx context.Context, tx *ent.Tx, m mutation, next ent.Mutator) (ent.Value, error) {
	ids, err := w.lockTargets(ctx, tx, m)
	if err != nil {
		return nil, err
	}
	before, err := w.load(ctx, tx, ids)
	if err != nil {
		return nil, err
	}
	if w.beforeDelete != nil && m.Op().Is(ent.OpDelete|ent.OpDeleteOne) {
		if err := w.beforeDelete(ctx, tx, before); err != nil {
			return nil, err
		}
	}
	value, err := next.Mutate(ctx, m)
	if err != nil {
		return nil, err
	}
	locks.ForgetRows(tx)
	after, err := w.load(ctx, tx, ids)
	if err != nil {
		return nil, err
	}
	changes := w.pair(before, after)
	w.keepUpdatedAt(ctx, tx, changes, value)
	return value, w.apply(ctx, tx, changes)
}

// lockTargets locks the rows that a write matches and confines it to them, so that a row that
// is created or comes to match in the meantime is not written unlocked and unseen.
func (w watcher[T]) lockTargets(ctx context.Context, tx *ent.Tx, m mutation) ([]int, error) {
	ids, err := matching(ctx, m)
	if err != nil {
		return nil, err
	}
	if ids, err = w.lock(ctx, tx, m.Op(), ids); err != nil {
		return nil, err
	}
	m.WhereP(postgres.AnyOf("id", ids))
	if w.beforeDelete != nil && m.Op().Is(ent.OpDelete|ent.OpDeleteOne) {
		return matching(ctx, m) // A row that no longer matches stays, and so must what depends on it.
	}
	return ids, nil
}

// matching returns the ids that a write would affect. For a delete by id, Ent's IDs disregards any
// further predicate unless it is asked as for a delete of many.
func matching(ctx context.Context, m mutation) ([]int, error) {
	if m.Op().Is(ent.OpDeleteOne) {
		m.SetOp(ent.OpDelete)
		defer m.SetOp(ent.OpDeleteOne)
	}
	return m.IDs(ctx)
}

func (w watcher[T]) pair(before, after []*T) []rules.Change[T] {
	remaining := make(map[int]*T, len(after))
	for _, row := range after {
		remaining[w.id(row)] = row
	}
	slices.SortFunc(before, func(a, b *T) int { return w.id(a) - w.id(b) })
	changes := make([]rules.Change[T], len(before))
	for i, row := range before {
		changes[i] = rules.Change[T]{Before: row, After: remaining[w.id(row)]}
	}
	return changes
}

func (w watcher[T]) apply(ctx context.Context, tx *ent.Tx, changes []rules.Change[T]) error {
	for _, rule := range w.rules {
		if err := rule(ctx, tx, changes); err != nil {
			return err
		}
	}
	return tx.SQL().Verify(ctx)
}
