package roles_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/directory/roles"
)

func defaults(t *testing.T, content string) ([]roles.Role, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "roles.json")
	require.NoError(t, os.WriteFile(path, []byte(content), 0o600))
	return roles.Defaults(path)
}

func TestDefaultRolesAreReadAsWindowsSavesThem(t *testing.T) {
	t.Parallel()
	got, err := defaults(t, "\ufeff[\r\n{\"name\": \" Dueño \", \"permissions\": [\"b\", \"a\", \"b\"]},\r\n{\"name\": \"Guest\", \"description\": \"Looks\"}]\r\n")
	require.NoError(t, err)
	require.Equal(t, []roles.Role{
		{Name: "Dueño", Permissions: []string{"a", "b"}},
		{Name: "Guest", Description: new("Looks"), Permissions: []string{}},
	}, got)
}

func TestAWrongRolesFileNamesTheCause(t *testing.T) {
	t.Parallel()
	for content, cause := range map[string]string{
		``:                                       "write a list",
		`[]`:                                     "at least one role",
		`{"name": "A"}`:                          "write a list",
		`[{"name": "A"}] [{"name": "B"}]`:        "one list",
		`[{"name": "A", "permisions": ["all"]}]`: `unknown field "permisions"`,
		`[{"name": "A"}, {"name": " "}]`:         "role 2",
		`[{"name": "A"}, {"name": "a"}]`:         "listed twice",
	} {
		_, err := defaults(t, content)
		require.ErrorContains(t, err, cause, content)
	}
}
