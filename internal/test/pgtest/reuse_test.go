package pgtest

import (
	"context"
	"testing"

	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/stretchr/testify/require"
)

func TestARecycledDatabaseKeepsNothingOfItsLastTest(t *testing.T) {
	t.Parallel()
	recycler := &Recycler{Install: func(_ context.Context, url string) error {
		return execute(url, "CREATE TABLE notes (id serial PRIMARY KEY, text text)", "INSERT INTO notes (text) VALUES ('first')")
	}}
	for change, isUndone := range map[string]bool{
		"UPDATE notes SET text = 'other'; INSERT INTO notes DEFAULT VALUES": true,
		"CREATE SCHEMA extra; CREATE TABLE extra.more (id int)":             true,
		"CREATE TEMPORARY TABLE notes (); SET search_path = ''":             true,
		"ALTER TABLE notes RENAME text TO body":                             false,
		"ALTER TABLE notes ADD CHECK (text <> 'second')":                    false,
		"REVOKE INSERT ON notes FROM CURRENT_USER":                          false,
		"ALTER ROLE CURRENT_USER SET search_path = ''":                      false,
	} {
		var used string
		t.Run(change, func(t *testing.T) {
			var pool *pgxpool.Pool
			used, pool = recycler.Database(t)
			_, err := pool.Exec(t.Context(), change)
			require.NoError(t, err)
		})
		t.Run("after it", func(t *testing.T) {
			url, pool := recycler.Database(t)
			require.Equal(t, isUndone, url == used)
			_, err := pool.Exec(t.Context(), "INSERT INTO notes (text) VALUES ('second'); CREATE SCHEMA extra")
			require.NoError(t, err)
			require.Equal(t, "1 first, 2 second", value[string](t, url, "SELECT string_agg(id || ' ' || text, ', ' ORDER BY id) FROM notes"))
		})
	}
}
