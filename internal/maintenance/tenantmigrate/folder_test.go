package tenantmigrate_test

import (
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/maintenance/tenantmigrate"
)

func load(files map[string]string) (tenantmigrate.Folder, error) {
	dir := fstest.MapFS{}
	for name, content := range files {
		dir[name] = &fstest.MapFile{Data: []byte(content)}
	}
	return tenantmigrate.Load(dir)
}

func TestFilesOfOtherToolsLoadInOrderWithoutTheirUndoing(t *testing.T) {
	t.Parallel()
	folder, err := load(map[string]string{
		"10_goose.sql":          "ten\n-- +goose Down\nDROP",
		"2_migrate.up.sql":      "\ufefftwo\n",
		"2_migrate.down.sql":    "DROP",
		"V3__flyway.sql":        "three\n",
		"20260101_dbmate.SQL":   "last\n--migrate:down\r\nDROP",
		"README.md":             "prose",
		".#2_migrate.up.sql":    "an editor's lock",
		"archive/1_retired.sql": "DROP",
	})
	require.NoError(t, err)
	var sql string
	for _, migration := range folder {
		sql += migration.SQL
	}
	require.Equal(t, "two\nthree\nten\nlast\n", sql)
}

func TestAFileThatCannotBePlacedOrReadIsRefused(t *testing.T) {
	t.Parallel()
	for says, files := range map[string]map[string]string{
		"products.sql has no version":                {"products.sql": ""},
		"01_a.sql and 1_b.sql have the same version": {"01_a.sql": "", "1_b.sql": ""},
		"1_a.sql is not UTF-8":                       {"1_a.sql": "\xff\xfeS\x00"},
	} {
		_, err := load(files)
		require.ErrorContains(t, err, says)
	}
}
