package postgres

import (
	"cmp"
	"context"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
)

type unpreparedKey struct{}

// Unprepared marks the statements run with the returned context as not worth preparing: their text
// is rarely repeated, or their best plan depends on their arguments.
func Unprepared(ctx context.Context) context.Context {
	return context.WithValue(ctx, unpreparedKey{}, true)
}

type statement struct {
	sql        string
	args       []any
	unprepared bool
	// verify, if set, judges the rows of a statement that is not the last of its round trip.
	verify func(pgx.Rows) error
}

func newStatement(ctx context.Context, sql string, args []any) statement {
	return statement{sql: sql, args: args, unprepared: ctx.Value(unpreparedKey{}) != nil}
}

// send runs the statements in one round trip and returns the rows of the last. If one fails, the
// server skips the rest. done is called exactly once, with the outcome, when the connection is
// free again.
func (c *conn) send(ctx context.Context, statements []statement, done func(error)) (pgx.Rows, error) {
	done = c.observed(ctx, statements, c.noteReadOnly(done))
	batch, err := c.encode(ctx, statements)
	if err == nil {
		results := c.pooled.Conn().PgConn().ExecBatch(ctx, batch)
		for i := 1; results.NextResult(); i++ {
			result := pgx.RowsFromResultReader(c.pooled.Conn().TypeMap(), results.ResultReader())
			if i == len(statements) {
				return &rows{Rows: result, results: results, done: done}, nil
			}
			if verify := statements[i-1].verify; verify != nil {
				err = verify(result)
			}
			if result.Close(); err != nil {
				break
			}
		}
		err = cmp.Or(results.Close(), err, errNoResult)
	}
	err = classify(err)
	done(err)
	return nil, err
}

func (c *conn) encode(ctx context.Context, statements []statement) (*pgconn.Batch, error) {
	batch, encoder := &pgconn.Batch{}, &c.session.encoder
	for _, st := range statements {
		prepared, err := c.session.prepare(ctx, c.pooled.Conn(), st)
		if err != nil {
			return nil, err
		}
		if err := encoder.Build(c.pooled.Conn().TypeMap(), prepared, st.args); err != nil {
			return nil, errEncoding(st.sql) // pgx's own message quotes the value.
		}
		if prepared == nil {
			batch.ExecParams(st.sql, encoder.ParamValues, nil, encoder.ParamFormats, nil)
		} else {
			batch.ExecPrepared(prepared.Name, encoder.ParamValues, encoder.ParamFormats, encoder.ResultFormats)
		}
	}
	return batch, nil
}

func (c *conn) observed(ctx context.Context, statements []statement, done func(error)) func(error) {
	if c.db.observe == nil {
		return done
	}
	ends := make([]func(error), len(statements))
	for i, st := range statements {
		ends[i] = c.db.observe(ctx, st.sql)
	}
	return func(err error) {
		for _, end := range ends {
			end(err)
		}
		done(err)
	}
}

// rows is the last result of a round trip. Closing it finishes the round trip.
type rows struct {
	pgx.Rows
	results *pgconn.MultiResultReader
	done    func(error)
	closed  bool
	err     error
}

func (r *rows) Next() bool {
	if r.Rows.Next() {
		return true
	}
	r.Close()
	return false
}

func (r *rows) Close() {
	if r.closed {
		return
	}
	r.closed = true
	r.Rows.Close()
	if r.err = r.results.Close(); r.err == nil {
		r.err = r.Rows.Err()
	}
	r.err = classify(r.err)
	r.done(r.err)
}

func (r *rows) Err() error { return r.err }
