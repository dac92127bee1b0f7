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

func enter(ctx context.Context, t *testing.T, l *lanes) int {
	t.Helper()
	lane, err := l.enter(ctx)
	require.NoError(t, err)
	return lane
}

func TestATenantWaitsAMomentForItsLaneAndThenTakesAnother(t *testing.T) {
	t.Parallel()
	synctest.Test(t, func(t *testing.T) {
		l, tenant := &lanes{busy: make([]bool, 4)}, ForTenant(t.Context(), 6)
		require.Equal(t, 2, enter(tenant, t, l))

		time.AfterFunc(loyalty/2, func() { l.leave(2) })
		require.Equal(t, 2, enter(tenant, t, l))

		require.Equal(t, 0, enter(tenant, t, l))
		require.Equal(t, 1, enter(t.Context(), t, l))
		require.Equal(t, loyalty/2+loyalty, l.waited)
	})
}

func TestNoLaneIsSharedOrLostWhenWaitersGiveUp(t *testing.T) {
	t.Parallel()
	synctest.Test(t, func(t *testing.T) {
		l := &lanes{busy: make([]bool, 3)}
		var inside [3]atomic.Int32
		var shared, gaveUp atomic.Int32
		var all sync.WaitGroup
		for i := range 500 {
			all.Go(func() {
				ctx, cancel := context.WithTimeout(ForTenant(t.Context(), i%5), time.Duration(i%100)*time.Millisecond)
				defer cancel()
				lane, err := l.enter(ctx)
				if err != nil {
					gaveUp.Add(1)
					return
				}
				shared.Add(inside[lane].Add(1) - 1)
				time.Sleep(time.Millisecond)
				inside[lane].Add(-1)
				l.leave(lane)
			})
		}
		all.Wait()
		require.Zero(t, shared.Load())
		require.Positive(t, gaveUp.Load())
		require.Equal(t, []bool{false, false, false}, l.busy)
		require.Empty(t, l.waiting)
	})
}
