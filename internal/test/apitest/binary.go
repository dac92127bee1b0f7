package apitest

import (
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"runtime/debug"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/test/pgtest"
)

var binaryDir string

// Main runs a package's tests with one database server and one build of tenantd between them.
//
//	func TestMain(m *testing.M) { apitest.Main(m) }
func Main(m *testing.M) {
	dir, remove, err := pgtest.TempDir("tenantd-binary-")
	if err != nil {
		panic(err)
	}
	defer func() { _ = remove() }()
	binaryDir = dir
	debug.SetGCPercent(400) // Starting a server makes a lot of garbage.
	pgtest.Main(m)
}

var build = sync.OnceValues(func() (string, error) {
	if binaryDir == "" {
		return "", errors.New("call apitest.Main from TestMain")
	}
	path := filepath.Join(binaryDir, "tenantd")
	if out, err := exec.Command("go", "build", "-ldflags=-s -w", "-o", path, "example.com/tenantd").CombinedOutput(); err != nil { //nolint:gosec // Builds this module.
		return "", fmt.Errorf("go build: %w\n%s", err, out)
	}
	return path, nil
})

// Binary returns the path of tenantd, built from this checkout.
func Binary(tb testing.TB) string {
	tb.Helper()
	path, err := build()
	require.NoError(tb, err)
	return path
}
