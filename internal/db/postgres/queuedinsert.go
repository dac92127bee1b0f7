package postgres

import (
	"context"

	entsql "entgo.io/ent/dialect/sql"
	"github.com/jackc/pgx/v5"
)

// QueueNextInsert saves the round trip that Ent makes to learn a new row's id. Its next INSERT, which must be
// of one row, travels with the statement after it. Ent gives the row the id 0, and setID is called
// with the real one once the INSERT has run. A nil setID takes the request back.
func (tx *Tx) QueueNextInsert(setID func(id int)) { tx.setInsertedID = setID }

func (tx *Tx) queueInsert(ctx context.Context, sql string, args []any) entsql.ColumnScanner {
	setID := tx.setInsertedID
	tx.setInsertedID = nil
	tx.Require(ctx, func(rows pgx.Rows) error {
		id, err := pgx.CollectExactlyOneRow(rows, pgx.RowTo[int64])
		setID(int(id))
		return err
	}, sql, args...)
	return &noIDYet{}
}

// noIDYet is the result that Ent gets in the meantime: one row, which leaves its id zero.
type noIDYet struct {
	entRows
	read bool
}

func (r *noIDYet) Next() bool {
	first := !r.read
	r.read = true
	return first
}

func (*noIDYet) Columns() ([]string, error) { return []string{"id"}, nil }

func (*noIDYet) Scan(...any) error { return nil }

func (*noIDYet) Err() error { return nil }

func (*noIDYet) Close() error { return nil }
