package layout_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/db/layout"
)

func TestEveryBuiltInLayoutIsValid(t *testing.T) {
	t.Parallel()
	require.Equal(t, []string{"default", "devise", "django", "laravel", "torn"}, layout.Names())
	for _, name := range layout.Names() {
		l, err := layout.Load(name)
		require.NoError(t, err)
		require.Equal(t, name, l.Name)
	}
	_, err := layout.Load("flask")
	require.ErrorContains(t, err, "neither a file nor one of default, devise")
}

func TestAMistakeNamesItsLine(t *testing.T) {
	t.Parallel()
	django, err := layout.Load("django")
	require.NoError(t, err)
	for _, mistake := range []struct{ right, wrong, at, says string }{
		{"  email: email", "  emial: email", "emial", `no key "emial"`},
		{"  email: email\n", "", "users:", "users.email is missing"},
		{"  email: email", "  email: email\n  email: mail", "email: mail", "already defined"},
		{"  email: email", "\temail: email", "\temail", "tab"},
		{"  email: email", "  email: [a, b]", "[a, b]", "expected one word"},
		{"  email: email", `  email: '"email"'`, `'"email"'`, "without quotes"},
		{"  last_name: last_name\n", "", "first_name:", "needs last_name"},
		{"is_active: is_active", "is_active: password", "is_active: password", "another key already"},
		{"  no_name: \"\"", "  allow_null: rut", "allow_null", "expected a list"},
		{"  no_name: \"\"", "  role_id: group_id", "user_roles:", "cannot go with users.role"},
		{"  new_row:\n    is_superuser: false", "  new_row:\n    email: x", "email: x", "another key already"},
		{"  new_row:\n    is_superuser: false", "  new_row:\n    is_superuser: [x]", "[x]", "plain value"},
		{"  form: django-pbkdf2\n", "", "passwords:", "passwords.form is missing"},
		{"django-pbkdf2", "md5", "form: md5", "must be one of"},
		{"new_tenants: application", "new_tenants: me", "new_tenants", "tenantd or application"},
		{"old_records:", "old_records:\n  accounts: SELECT", "accounts: SELECT", "needs assignments"},
		{"passwords:", "---\npasswords:", "---", "second document"},
	} {
		source := strings.Replace(django.Source, mistake.right, mistake.wrong, 1)
		_, err := layout.Parse(source)
		require.ErrorContains(t, err, mistake.says)
		before, _, _ := strings.Cut(source, mistake.at)
		require.ErrorContains(t, err, fmt.Sprintf("line %d:", 1+strings.Count(before, "\n")), mistake.wrong)
	}
	for _, source := range []string{"", "# nothing", "[]", "words", "null", "a: b: c"} {
		_, err := layout.Parse(source)
		require.ErrorContains(t, err, "line 1:", source)
	}
}

func TestAnApplicationGetsOnlyHashesThatItVerifies(t *testing.T) {
	t.Parallel()
	const bcrypt, sha1 = "$04$3ca/d1gnXl70VJjzXydr..YtoD4zasnCTPuqkR67S9eukDC9YNLP2", "pbkdf2_sha1$1000$f5N8bAWeRr0QTKFyg7WzNA$xEjRJSKEoKyky115QlVVmQTgn0M="
	for name, want := range map[string][2]string{
		"default": {"$2b" + bcrypt, sha1}, "torn": {"$2b" + bcrypt, ""}, "devise": {"$2a" + bcrypt, ""}, "laravel": {"$2y" + bcrypt, ""}, "django": {"", sha1},
	} {
		l, err := layout.Load(name)
		require.NoError(t, err)
		require.Equal(t, want, [2]string{l.Passwords.ForApplication("$2b" + bcrypt), l.Passwords.ForApplication(sha1)}, name)
	}
}
