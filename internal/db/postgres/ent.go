package postgres

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"strings"

	"entgo.io/ent/dialect"
	entsql "entgo.io/ent/dialect/sql"
	"github.com/jackc/pgx/v5"
)

// Driver returns the pool as an Ent driver. Closing the driver leaves the pool open.
func (db *DB) Driver() dialect.Driver { return entDriver{entConn{db}, db} }

// Under returns the [DB] or [Tx] beneath one of this package's Ent drivers or transactions.
func Under(conn dialect.ExecQuerier) Querier {
	return conn.(interface{ under() Querier }).under()
}

type entDriver struct {
	entConn
	db *DB
}

func (entDriver) Dialect() string { return dialect.Postgres }

func (entDriver) Close() error { return nil }

func (d entDriver) Tx(ctx context.Context) (dialect.Tx, error) {
	tx, err := d.db.Begin(ctx)
	if err != nil {
		return nil, err
	}
	return struct {
		entConn
		driver.Tx
	}{entConn{tx}, tx}, nil
}

type entConn struct{ querier Querier }

func (c entConn) under() Querier { return c.querier }

func (c entConn) Exec(ctx context.Context, query string, args, out any) error {
	count, err := c.querier.Exec(ctx, query, args.([]any)...)
	if result, ok := out.(*sql.Result); ok {
		*result = driver.RowsAffected(count)
	}
	return err
}

func (c entConn) Query(ctx context.Context, query string, args, out any) error {
	if tx, ok := c.querier.(*Tx); ok && tx.setInsertedID != nil && strings.HasPrefix(query, "INSERT ") {
		out.(*entsql.Rows).ColumnScanner = tx.queueInsert(ctx, query, args.([]any))
		return tx.err
	}
	rows, err := c.querier.Query(ctx, query, args.([]any)...)
	if err != nil {
		return err
	}
	out.(*entsql.Rows).ColumnScanner = entRows{rows}
	return nil
}

type entRows struct{ pgx.Rows }

func (r entRows) Close() error {
	r.Rows.Close()
	return r.Err()
}

func (r entRows) Columns() ([]string, error) {
	fields := r.FieldDescriptions()
	names := make([]string, len(fields))
	for i, field := range fields {
		names[i] = field.Name
	}
	return names, nil
}

func (entRows) ColumnTypes() ([]*sql.ColumnType, error) { return nil, errors.ErrUnsupported }

func (entRows) NextResultSet() bool { return false }
