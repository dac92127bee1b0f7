package limit

import (
	"context"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"
)

func TestWorkWaitsForItsOwnKeyOnly(t *testing.T) {
	t.Parallel()
	synctest.Test(t, func(t *testing.T) {
		l, start := &Limiter[string]{Running: 1}, time.Now()
		release, err := l.Acquire(t.Context(), "a")
		require.NoError(t, err)
		time.AfterFunc(time.Second, release)

		for _, next := range []struct {
			key    string
			waited time.Duration
		}{{"b", 0}, {"a", time.Second}} {
			release, err := l.Acquire(t.Context(), next.key)
			require.NoError(t, err)
			require.Equal(t, next.waited, time.Since(start))
			release()
		}
		require.Empty(t, l.queues)
	})
}

func TestAFullQueueRefusesAtOnceUntilAWaiterGivesUp(t *testing.T) {
	t.Parallel()
	synctest.Test(t, func(t *testing.T) {
		l := &Limiter[int]{Running: 1, Waiting: 1}
		release, err := l.Acquire(t.Context(), 1)
		require.NoError(t, err)
		waitASecond := func() error {
			ctx, cancel := context.WithTimeout(t.Context(), time.Second)
			defer cancel()
			_, err := l.Acquire(ctx, 1)
			return err
		}

		first := make(chan error)
		go func() { first <- waitASecond() }()
		synctest.Wait()
		require.ErrorIs(t, waitASecond(), ErrQueueFull)
		require.ErrorIs(t, <-first, context.DeadlineExceeded)
		require.ErrorIs(t, waitASecond(), context.DeadlineExceeded)
		release()
		require.Empty(t, l.queues)
	})
}
