package localpg

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"
)

func quick(dir string) Options { return Options{Dir: dir, Settings: map[string]string{"fsync": "off"}} }

func start(t *testing.T, opts Options) *Server {
	t.Helper()
	s, err := Start(t.Context(), opts)
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, s.Stop()) })
	return s
}

// query runs statements on a new connection, and returns the first value of the last as text.
func query(t *testing.T, url, sql string) string {
	t.Helper()
	conn, err := pgx.Connect(t.Context(), url)
	require.NoError(t, err)
	defer conn.Close(t.Context())
	results, err := conn.PgConn().Exec(t.Context(), sql).ReadAll()
	require.NoError(t, err)
	if rows := results[len(results)-1].Rows; len(rows) > 0 {
		return string(rows[0][0])
	}
	return ""
}

const (
	writeNote = `CREATE TABLE notes AS SELECT 'kept' AS note`
	readNote  = `SELECT note FROM notes`
)

func eventually(t *testing.T, condition func() bool) {
	t.Helper()
	require.Eventually(t, condition, time.Minute, 20*time.Millisecond)
}

func postmasterPID(dir string) int {
	pid, _ := (&cluster{folder: folder(dir)}).readPIDFile()
	return pid
}

func TestDataSurvivesARestartInAFolderThatStaysClosed(t *testing.T) {
	t.Parallel()
	closed := t.TempDir()
	require.NoError(t, os.Chmod(closed, 0o700))
	opts := Options{Dir: filepath.Join(closed, "a b")}

	first := start(t, opts)
	query(t, first.URL(), writeNote)
	require.NoError(t, first.Stop())
	require.Error(t, ping(t.Context(), first.URL()))

	require.Equal(t, "kept", query(t, start(t, opts).URL(), readNote))
	for _, dir := range []string{closed, opts.Dir, folder(opts.Dir).home()} {
		info, err := os.Lstat(dir)
		require.NoError(t, err)
		require.Equal(t, os.ModeDir|0o700, info.Mode(), dir)
	}
}

func TestServerIsDurablePrivateAndUnicode(t *testing.T) {
	t.Parallel()
	s := start(t, Options{Dir: t.TempDir(), Settings: map[string]string{"work_mem": "7MB"}})
	for sql, want := range map[string]string{
		"SHOW fsync":            "on",
		"SHOW listen_addresses": "",
		"SHOW server_encoding":  "UTF8",
		"SHOW work_mem":         "7MB",
		"SHOW is_superuser":     "off",
		"SELECT lower('Ñ')":     "ñ",
	} {
		require.Equal(t, want, query(t, s.URL(), sql), sql)
	}
	require.Equal(t, "on", query(t, s.AdminURL(), "SHOW is_superuser"))
}

func TestMovedFolderKeepsItsData(t *testing.T) {
	t.Parallel()
	before, after := filepath.Join(t.TempDir(), "before"), filepath.Join(t.TempDir(), "after")
	s := start(t, quick(before))
	query(t, s.URL(), writeNote)
	require.NoError(t, s.Stop())
	require.NoError(t, os.CopyFS(after, os.DirFS(before)))
	require.NoError(t, os.Chmod(filepath.Join(folder(after).home(), dataDir), 0o700))
	require.Equal(t, "kept", query(t, start(t, quick(after)).URL(), readNote))
}

func TestPathTooLongForASocketWorksAndLeavesNothingOutside(t *testing.T) {
	t.Parallel()
	s := start(t, quick(filepath.Join(t.TempDir(), strings.Repeat("long, ", 30))))
	require.Equal(t, "1", query(t, s.URL(), "SELECT 1"))
	require.NoError(t, s.Stop())
	require.NoDirExists(t, s.address.Dir)
}

func TestSecondInstanceIsRefusedInOneSentence(t *testing.T) {
	t.Parallel()
	opts := quick(t.TempDir())
	first := start(t, opts)
	_, err := Start(t.Context(), opts)
	require.ErrorIs(t, err, ErrInUse)
	require.EqualError(t, err, "another tenantd is already using the data folder "+opts.Dir+
		": stop it, or set TENANTD_DATA_DIR to another folder")
	require.NoError(t, ping(t.Context(), first.URL()))
}

func TestFailedStartNamesItsCauseAndFreesTheFolder(t *testing.T) {
	t.Parallel()
	opts := quick(t.TempDir())
	opts.Settings["no_such_setting"] = "1"
	_, err := Start(t.Context(), opts)
	require.ErrorContains(t, err, `unrecognized configuration parameter "no_such_setting"`)
	require.NotContains(t, err.Error(), "\n")
	start(t, quick(opts.Dir))
}

func TestInterruptedFirstStartIsRedone(t *testing.T) {
	t.Parallel()
	opts := quick(t.TempDir())
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	opts.Notify = func(string) { time.AfterFunc(50*time.Millisecond, cancel) }
	_, err := Start(ctx, opts)
	require.ErrorIs(t, err, context.Canceled)
	require.NoError(t, os.MkdirAll(filepath.Join(folder(opts.Dir).home(), stagingDir, "base"), 0o700))
	start(t, quick(opts.Dir))
}

func TestCrashAndResumeKeepTheAddressAndTheData(t *testing.T) {
	t.Parallel()
	opts := quick(t.TempDir())
	s := start(t, opts)
	url := s.URL()
	query(t, url, writeNote)

	require.NoError(t, s.Crash())
	require.Error(t, ping(t.Context(), url))
	require.NoError(t, s.Resume(t.Context()))

	require.Equal(t, "kept", query(t, url, readNote))
	log, err := os.ReadFile(folder(opts.Dir).log())
	require.NoError(t, err)
	require.Contains(t, string(log), "automatic recovery in progress")
}

func TestKilledPostmasterIsStartedAgain(t *testing.T) {
	t.Parallel()
	opts := quick(t.TempDir())
	s := start(t, opts)
	query(t, s.URL(), writeNote)
	killed := postmasterPID(opts.Dir)
	require.NoError(t, syscall.Kill(killed, syscall.SIGKILL))
	eventually(t, func() bool { return postmasterPID(opts.Dir) != killed && ping(t.Context(), s.URL()) == nil })
	require.Equal(t, "kept", query(t, s.URL(), readNote))
}

func TestCommandAttachesToTheRunningServer(t *testing.T) {
	t.Parallel()
	opts := quick(t.TempDir())
	server := start(t, opts)
	attached, err := Attach(t.Context(), opts)
	require.NoError(t, err)
	query(t, attached.URL(), writeNote)
	require.Error(t, attached.Crash())
	require.NoError(t, attached.Stop())
	require.Equal(t, "kept", query(t, server.URL(), readNote))
}

func TestCommandThatStartedTheServerKeepsItUpForThoseAttached(t *testing.T) {
	t.Parallel()
	notes := make(chan string, 8)
	opts := quick(filepath.Join(t.TempDir(), strings.Repeat("long", 30)))
	opts.Notify = func(note string) { notes <- note }
	starter, err := Attach(t.Context(), opts)
	require.NoError(t, err)
	require.Contains(t, <-notes, "Creating")
	attached, err := Attach(t.Context(), opts)
	require.NoError(t, err)

	stopped := make(chan error)
	go func() { stopped <- starter.Stop() }()
	require.Contains(t, <-notes, "Waiting")
	require.NoError(t, ping(t.Context(), attached.URL()))
	require.NoError(t, attached.Stop())
	require.NoError(t, <-stopped)
	require.Zero(t, postmasterPID(opts.Dir))
}
