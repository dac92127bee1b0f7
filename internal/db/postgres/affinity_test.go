package postgres

import (
	"context"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"
)

func acquire(ctx context.Context, t *testing.T, l *slots) int {
	t.Helper()
	slot, err := l.acquire(ctx)
	require.NoError(t, err)
	return slot
}

func TestATenantWaitsAMomentForItsSlotAndThenTakesAnother(t *testing.T) {
	t.Parallel()
	synctest.Test(t, func(t *testing.T) {
		l, tenant := &slots{busy: make([]bool, 4)}, ForTenant(t.Context(), 7)
		require.Equal(t, 2, acquire(tenant, t, l))

		time.AfterFunc(affinityWait/2, func() { l.release(2) })
		require.Equal(t, 2, acquire(tenant, t, l))

		require.Equal(t, 0, acquire(tenant, t, l))
		require.Equal(t, 1, acquire(t.Context(), t, l))
		require.Equal(t, affinityWait/2+affinityWait, l.waited)
	})
}

func TestNoSlotIsSharedOrLostWhenWaitersGiveUp(t *testing.T) {
	t.Parallel()
	synctest.Test(t, func(t *testing.T) {
		l := &slots{busy: make([]bool, 3)}
		var inside [3]atomic.Int32
		var shared, gaveUp atomic.Int32
		var all sync.WaitGroup
		for i := range 500 {
			all.Go(func() {
				ctx, cancel := context.WithTimeout(ForTenant(t.Context(), i%5), time.Duration(i%100)*time.Millisecond)
				defer cancel()
				slot, err := l.acquire(ctx)
				if err != nil {
					gaveUp.Add(1)
					return
				}
				shared.Add(inside[slot].Add(1) - 1)
				time.Sleep(time.Millisecond)
				inside[slot].Add(-1)
				l.release(slot)
			})
		}
		all.Wait()
		require.Zero(t, shared.Load())
		require.Positive(t, gaveUp.Load())
		require.Equal(t, []bool{false, false, false}, l.busy)
		require.Empty(t, l.waiting)
	})
}
