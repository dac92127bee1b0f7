package pgtest

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"
)

// NewPair starts a primary and a streaming standby, which last until the test ends.
func NewPair(tb testing.TB) (primary, standby *Throwaway) {
	tb.Helper()
	primary, err := StartThrowaway(tb.Context())
	require.NoError(tb, err)
	tb.Cleanup(func() { require.NoError(tb, primary.Discard()) })

	// A copy of a stopped server does for pg_basebackup, which a downloaded PostgreSQL lacks.
	require.NoError(tb, primary.Stop())
	standby = &Throwaway{Server: primary.Server}
	standby.dir, standby.remove, err = throwawayDir()
	require.NoError(tb, err)
	tb.Cleanup(func() { require.NoError(tb, standby.Discard()) })
	require.NoError(tb, os.CopyFS(standby.data(), os.DirFS(primary.data())))
	require.NoError(tb, os.Chmod(standby.data(), 0o700)) //nolint:gosec // A folder needs its search bit.

	require.NoError(tb, primary.start(tb.Context(), ""))
	standby.Follow(tb, primary)
	return primary, standby
}

func (s *Throwaway) data() string { return filepath.Join(s.dir, "postgres", "data") }

// Follow starts a stopped server again, at the same address, as a standby of another.
func (s *Throwaway) Follow(tb testing.TB, primary *Throwaway) {
	tb.Helper()
	//nolint:gosec // PostgreSQL's account has to reach the primary's socket, and to read the file.
	for _, err := range []error{os.Chmod(primary.dir, 0o711), os.WriteFile(filepath.Join(s.data(), "standby.signal"), nil, 0o644)} {
		require.NoError(tb, err)
	}
	require.NoError(tb, s.start(tb.Context(), primary.AdminURL()))
}

// Promote makes a standby the primary.
func (s *Throwaway) Promote(tb testing.TB) {
	tb.Helper()
	require.NoError(tb, execute(s.AdminURL(), "DO $$ BEGIN ASSERT pg_promote(); END $$"))
}

// Configure changes a setting of the whole server, open connections included.
func (s *Throwaway) Configure(tb testing.TB, setting string) {
	tb.Helper()
	require.NoError(tb, execute(s.AdminURL(), "ALTER SYSTEM SET "+setting, "SELECT pg_reload_conf()"))
}
