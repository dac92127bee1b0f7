package postgres

import (
	"context"
	"io"
)

// CopyFrom runs a COPY … FROM STDIN statement, with the rows in the format that it names.
func (tx *Tx) CopyFrom(ctx context.Context, sql string, rows io.Reader) error {
	if err := tx.flush(ctx); err != nil {
		return err
	}
	done := tx.conn.observed(ctx, []statement{{sql: sql}}, tx.Abort)
	_, err := tx.conn.pooled.Conn().PgConn().CopyFrom(ctx, rows, sql)
	err = classify(err)
	done(err)
	return err
}
