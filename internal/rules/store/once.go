package store

import (
	"context"
	"fmt"
	"time"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/db/postgres"
)

// maxStatement ends a statement that is held up by something other than a lock, such as a trigger.
const maxStatement = 3 * time.Second

// TryOnce is [Store.InTx] for a caller who would rather do without than wait: it waits this long for
// a lock and a few seconds for a statement, and does not start again.
func (s *Store) TryOnce(ctx context.Context, lockWait time.Duration, work Work) error {
	return translate(s.try(postgres.WithLockWait(ctx, lockWait), func(tx *ent.Tx) error {
		tx.SQL().Queue(ctx, fmt.Sprint("SET LOCAL statement_timeout = ", maxStatement.Milliseconds()))
		return work(tx)
	}))
}
