package postgres

import (
	"cmp"
	"context"
	"slices"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
)

type statement struct {
	sql       string
	args      []any
	preparing preparing
	// verify, if set, judges the rows of a statement that is not the last of its round trip.
	verify func(pgx.Rows) error
	// explain, if set, translates the statement's error.
	explain func(error) error
}

type explainKey struct{}

// Explaining has the errors of the returned context's statements translated. It does not touch the error of another
// statement in the same round trip, and it applies to a queued one whichever call comes to return its error.
func Explaining(ctx context.Context, explain func(error) error) context.Context {
	return context.WithValue(ctx, explainKey{}, explain)
}

func newStatement(ctx context.Context, sql string, args []any) statement {
	when, _ := ctx.Value(preparingKey{}).(preparing)
	explain, _ := ctx.Value(explainKey{}).(func(error) error)
	return statement{sql: sql, args: args, preparing: when, explain: explain}
}

func (st statement) failed(err error) error {
	if err = classify(err); err != nil && st.explain != nil {
		return st.explain(err)
	}
	return err
}

// send runs the statements in one round trip and returns the rows of the last. If one fails, the
// server skips the rest. The error is that of the first to fail or to be found wrong. done is called
// exactly once, with the outcome, when the connection is free again.
func (c *conn) send(ctx context.Context, statements []statement, done func(error)) (pgx.Rows, error) {
	done = c.observed(ctx, statements, c.noteReadOnly(done))
	batch, err := c.encode(ctx, statements)
	if err != nil {
		done(err)
		return nil, err
	}
	results := c.pooled.Conn().PgConn().ExecBatch(ctx, batch)
	next := 0
	for ; results.NextResult(); next++ {
		result := pgx.RowsFromResultReader(c.pooled.Conn().TypeMap(), results.ResultReader())
		if next == len(statements)-1 {
			return &rows{Rows: result, of: &statements[next], results: results, done: done}, nil
		}
		if verify := statements[next].verify; verify != nil {
			err = verify(result)
		}
		// A statement that failed is not judged by the rows that it did not return.
		if result.Close(); result.Err() != nil || err != nil {
			err = cmp.Or(result.Err(), err)
			break
		}
	}
	err = statements[next].failed(cmp.Or(err, results.Close(), errNoResult))
	done(err)
	return nil, err
}

func (c *conn) encode(ctx context.Context, statements []statement) (_ *pgconn.Batch, err error) {
	batch, encoder := &pgconn.Batch{}, &c.session.encoder
	for _, st := range statements {
		var prepared *pgconn.StatementDescription
		if c.session.direct {
			if prepared, err = c.session.prepared.find(ctx, c.pooled.Conn(), st); err != nil {
				return nil, st.failed(err) // Preparing takes the locks of the statement's tables.
			}
		}
		if err := encoder.Build(c.pooled.Conn().TypeMap(), prepared, st.args); err != nil {
			return nil, st.failed(errEncoding(st.sql)) // pgx's own message quotes the value.
		}
		if prepared == nil {
			batch.ExecParams(st.sql, encoder.ParamValues, nil, encoder.ParamFormats, nil)
		} else {
			batch.ExecStatement(prepared, encoder.ParamValues, encoder.ParamFormats, slices.Clone(encoder.ResultFormats))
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
	of      *statement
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
	r.err = r.of.failed(r.err)
	r.done(r.err)
}

func (r *rows) Err() error { return r.err }
