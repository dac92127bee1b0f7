package postgres

import (
	"context"

	"github.com/jackc/pgx/v5"
)

// Querier runs SQL: a [DB] on any free connection, a [Tx] on its own.
type Querier interface {
	// Exec runs a statement and returns how many rows it affected.
	Exec(ctx context.Context, sql string, args ...any) (int64, error)
	// Query runs a statement. The caller closes the rows and checks their error.
	Query(ctx context.Context, sql string, args ...any) (pgx.Rows, error)
}

// Get runs a statement and scans its first row into dest. It returns [pgx.ErrNoRows] if there is none.
func Get(ctx context.Context, q Querier, sql string, args []any, dest ...any) error {
	rows, err := q.Query(ctx, sql, args...)
	if err != nil {
		return err
	}
	_, err = pgx.CollectOneRow(rows, func(row pgx.CollectableRow) (struct{}, error) {
		return struct{}{}, row.Scan(dest...)
	})
	return err
}

// Select runs a statement and returns what scan makes of each row.
func Select[T any](ctx context.Context, q Querier, scan pgx.RowToFunc[T], sql string, args ...any) ([]T, error) {
	rows, err := q.Query(ctx, sql, args...)
	if err != nil {
		return nil, err
	}
	return pgx.CollectRows(rows, scan)
}

func affected(rows pgx.Rows, err error) (int64, error) {
	if err != nil {
		return 0, err
	}
	rows.Close()
	return rows.CommandTag().RowsAffected(), rows.Err()
}
