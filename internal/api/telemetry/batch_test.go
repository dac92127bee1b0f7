package telemetry_test

import (
	"log/slog"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/api/telemetry"
)

// writes has the number of lines in each write.
type writes struct {
	mu    sync.Mutex
	lines []int
}

func (w *writes) Write(data []byte) (int, error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.lines = append(w.lines, strings.Count(string(data), "\n"))
	return len(data), nil
}

func (w *writes) require(t *testing.T, want ...int) {
	t.Helper()
	w.mu.Lock()
	defer w.mu.Unlock()
	require.Equal(t, want, w.lines)
}

func TestOnlyLinesThatFollowCloselyAreHeldBackAndNeverAWarning(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var out writes
		batch := telemetry.NewBatch(&out)
		logger := telemetry.NewLogger(batch, "text", slog.LevelInfo).With("server", 1)
		logger.Info("after a pause")
		logger.Info("held")
		logger.Info("held")
		out.require(t, 1)
		time.Sleep(11 * time.Millisecond)
		out.require(t, 1, 2)

		logger.Info("held")
		logger.Warn("at once, and in order")
		out.require(t, 1, 2, 2)
		logger.Info(strings.Repeat("long", 20_000))
		out.require(t, 1, 2, 2, 1)
		logger.Info("held until the server stops")
		batch.Flush()
		out.require(t, 1, 2, 2, 1, 1)
	})
}
