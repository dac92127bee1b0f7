package pgtest

import (
	"context"
	"errors"
	"fmt"
	"os"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/db/localpg"
)

// URLVariable names the setting with the URL of a server on which tests may create databases.
const URLVariable = "TEST_DATABASE_URL"

// shared is this process's throwaway server. It starts on first use and stops with its last holder.
var shared struct {
	sync.Mutex
	holders int
	server  *Throwaway
	// afterTests is nil unless [Main] is running.
	afterTests map[any]func() error
}

// afterTests has [Main] call end, once for each key. It reports false if the package has no Main.
func afterTests(key any, end func() error) bool {
	shared.Lock()
	defer shared.Unlock()
	if shared.afterTests != nil {
		shared.afterTests[key] = end
	}
	return shared.afterTests != nil
}

// Main runs a package's tests on one throwaway server, where they need one. Without it they still
// work, but pay for a new server whenever no other test is holding one.
//
//	func TestMain(m *testing.M) { pgtest.Main(m) }
func Main(m *testing.M) {
	shared.Lock()
	shared.holders++
	shared.afterTests = map[any]func() error{}
	shared.Unlock()
	m.Run() // The test binary exits with this result once TestMain returns.
	var err error
	for _, end := range shared.afterTests {
		err = errors.Join(err, end())
	}
	if err = errors.Join(err, release()); err != nil {
		fmt.Fprintln(os.Stderr, "pgtest:", err)
		os.Exit(1)
	}
}

// AdminURL returns a URL with which the test can create databases until it ends.
func AdminURL(tb testing.TB) string {
	tb.Helper()
	if url := os.Getenv(URLVariable); url != "" {
		return url
	}
	shared.Lock()
	defer shared.Unlock()
	if shared.server == nil {
		server, err := StartThrowaway(tb.Context())
		require.NoError(tb, err)
		shared.server = server
	}
	shared.holders++
	tb.Cleanup(func() { require.NoError(tb, release()) })
	return shared.server.AdminURL()
}

func release() error {
	shared.Lock()
	defer shared.Unlock()
	shared.holders--
	if shared.holders > 0 || shared.server == nil {
		return nil
	}
	server := shared.server
	shared.server = nil
	return server.Discard()
}

// Throwaway is a server in a temporary folder that gives up durability for speed: a Crash loses
// its last commits.
type Throwaway struct {
	*localpg.Server
	dir    string
	remove func() error
}

// StartThrowaway starts a server that lasts until [Throwaway.Discard] or the end of this process.
func StartThrowaway(ctx context.Context) (*Throwaway, error) {
	dir, remove, err := throwawayDir()
	if err != nil {
		return nil, err
	}
	server := &Throwaway{dir: dir, remove: remove}
	if err := server.start(ctx, ""); err != nil {
		return nil, errors.Join(err, server.remove())
	}
	return server, nil
}

func (s *Throwaway) start(ctx context.Context, primaryURL string) error {
	started, err := localpg.Start(ctx, localpg.Options{Dir: s.dir, Settings: map[string]string{
		"fsync":                    "off",
		"full_page_writes":         "off",
		"synchronous_commit":       "off",
		"max_connections":          "500",
		"max_wal_size":             "256MB",
		"jit":                      "off",
		"autovacuum":               "off", // It would visit each of hundreds of databases that last a second.
		"shared_preload_libraries": "plpgsql",
		"primary_conninfo":         primaryURL,
	}})
	if err == nil {
		s.Server = started
	}
	return err
}

// Discard stops the server and deletes its folder.
func (s *Throwaway) Discard() error { return errors.Join(s.Stop(), s.remove()) }
