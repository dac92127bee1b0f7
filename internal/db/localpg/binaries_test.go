package localpg

import (
	"context"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"testing"

	embedded "github.com/fergusstrange/embedded-postgres/v2"
	"github.com/stretchr/testify/require"
)

// installation makes a folder whose programs only tell their version.
func installation(t *testing.T, version string) string {
	t.Helper()
	dir, err := filepath.EvalSymlinks(t.TempDir())
	require.NoError(t, err)
	bin := filepath.Join(dir, "bin")
	require.NoError(t, os.Mkdir(bin, 0o700))
	for _, name := range []string{"postgres", "initdb"} {
		script := "#!/bin/sh\necho '" + name + " (PostgreSQL) " + version + "'\n"
		require.NoError(t, os.WriteFile(filepath.Join(bin, name), []byte(script), 0o700))
	}
	return bin
}

func TestSearchTakesTheFirstInstallationThatFits(t *testing.T) {
	tooOld, first, second := installation(t, "14.9"), installation(t, "31.2"), installation(t, "32beta1")
	t.Setenv("TENANTD_PG_BIN", "")
	t.Setenv("PATH", tooOld+":"+first+":"+second)
	for major, want := range map[int]string{AnyVersion: first, 32: second} {
		got, err := Binaries(t.Context(), major, nil)
		require.NoError(t, err)
		require.Equal(t, want, got)
	}
}

func TestSettingOverridesTheSearchAndIsChecked(t *testing.T) {
	chosen := installation(t, "16.1")
	t.Setenv("TENANTD_PG_BIN", chosen)
	got, err := Binaries(t.Context(), AnyVersion, nil)
	require.NoError(t, err)
	require.Equal(t, chosen, got)

	_, err = Binaries(t.Context(), 15, nil)
	require.ErrorContains(t, err, "holds PostgreSQL 16, while the data was written by PostgreSQL 15")

	t.Setenv("TENANTD_PG_BIN", t.TempDir())
	_, err = Binaries(t.Context(), AnyVersion, nil)
	require.ErrorContains(t, err, "does not hold the programs postgres and initdb")
}

func TestExistingClusterNeedsItsOwnVersion(t *testing.T) {
	t.Setenv("TENANTD_PG_BIN", "")
	dir := folder(t.TempDir())
	require.NoError(t, os.MkdirAll(filepath.Join(dir.home(), dataDir), 0o700))
	require.NoError(t, os.WriteFile(filepath.Join(dir.home(), dataDir, "PG_VERSION"), []byte("99\n"), 0o600))
	_, err := Start(t.Context(), Options{Dir: string(dir)})
	require.ErrorContains(t, err, "PostgreSQL 99, which wrote the data folder, is not installed")
	require.Regexp(t, "install postgresql[-@]99", err.Error())
}

func TestDownloadAsksForTheClustersVersion(t *testing.T) {
	bin := installation(t, "16.15")
	provider := embedded.ProviderFunc(func(_ context.Context, request embedded.BinaryRequest) (*embedded.Installation, error) {
		require.Equal(t, embedded.V16, request.Version)
		return &embedded.Installation{Dir: filepath.Dir(bin)}, nil
	})
	got, err := download(t.Context(), provider, 16, orSilence(nil))
	require.NoError(t, err)
	require.Equal(t, bin, got)
}

func TestFailedDownloadNamesTheInstallCommand(t *testing.T) {
	t.Parallel()
	mirror := httptest.NewServer(http.NotFoundHandler())
	defer mirror.Close()
	_, err := download(t.Context(), embedded.DownloadProvider{CacheDir: t.TempDir(), BaseURL: mirror.URL}, AnyVersion, orSilence(nil))
	require.ErrorContains(t, err, "HTTP 404")
	require.Regexp(t, "run `(sudo apt-get|brew) install postgresql", err.Error())
}

func TestRootsDownloadCanBeRunButNotChangedByOthers(t *testing.T) {
	bin := installation(t, "18.6")
	require.NoError(t, os.WriteFile(filepath.Join(bin, "notes"), nil, 0o600))
	require.NoError(t, shareWithEveryone(bin))
	for name, want := range map[string]os.FileMode{".": 0o755, "postgres": 0o755, "notes": 0o644} {
		info, err := os.Stat(filepath.Join(bin, name))
		require.NoError(t, err)
		require.Equal(t, want, info.Mode().Perm(), name)
	}
}
