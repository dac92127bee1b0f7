package audit

import (
	"context"
	"time"
)

const pruneBatch = 1000

// Prune deletes the events that are older than the retention, and returns how many it deleted. Each
// small batch is a transaction of its own and passes over locked rows, so replicas that prune at
// once wait neither for each other nor for an erasure.
func (l Log) Prune(ctx context.Context, retention time.Duration) (total int64, err error) {
	for {
		deleted, err := l.Client.SQL().Exec(ctx, `
			DELETE FROM audit_events WHERE id = ANY(ARRAY(
				SELECT id FROM audit_events WHERE at < now() - make_interval(secs => $1) LIMIT $2 FOR UPDATE SKIP LOCKED))`,
			retention.Seconds(), pruneBatch)
		if total += deleted; err != nil || deleted < pruneBatch {
			return total, err
		}
	}
}
