package tenantmigrate

import (
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/require"
)

func TestALaterFileDoesNotMakeADumpsTablesShared(t *testing.T) {
	t.Parallel()
	for _, table := range []string{`"public"."orders"`, "public.orders"} {
		_, err := Load(fstest.MapFS{
			"1_dump.sql":  {Data: []byte("CREATE TABLE IF NOT EXISTS " + table + " (); INSERT INTO " + table + " DEFAULT VALUES")},
			"2_notes.sql": {Data: []byte("CREATE TABLE notes ()")},
		})
		require.ErrorContains(t, err, "1_dump.sql, line 1: public.orders is outside")
	}
}

func TestADropAfterAnUnknownToolsDownMarkerIsRefused(t *testing.T) {
	t.Parallel()
	for _, marker := range []string{"-- rambler down", "-- +mig Down", "-- downgrade --", "-- name: down", "/* down */", "-- @rollback"} {
		_, err := Load(fstest.MapFS{"1_a.sql": {Data: []byte("create table a ();\n" + marker + "\ndrop table a;")}})
		require.ErrorContains(t, err, "1_a.sql, line 3: this seems to undo", marker)
	}
	folder, err := Load(fstest.MapFS{"1_a.sql": {Data: []byte("-- clean up\ncreate table a ();\n-- drill down\ncreate table b ();")}})
	require.NoError(t, err)
	require.Len(t, folder[0].Statements, 2)
}
