package acceptance

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/base/password"
	"example.com/tenantd/internal/test/apitest"
)

func TestACommandFollowsTheServersSettingsOrSaysThatItDoesNot(t *testing.T) {
	t.Parallel()
	env := apitest.Installed(t, func(config *app.Config) {
		config.IsServer, config.PasswordHash, config.MirrorHashes = true, password.Bcrypt, false
	})
	tenant := env.Tenant(t, 2)
	env.Assign(t, tenant, "ana@example.com")

	list := writeFile(t, "staff.csv", []byte("email,role,password\nluis@example.com,CAJERO,"+newPassword))
	imported := runBeside(t, env, "import", list, "--tenant", tenant.Slug)
	imported.exits(t, 0)
	require.Empty(t, imported.err)
	require.Regexp(t, `^\$2a\$`, storedHash(t, env, env.Admin.UserByEmail("luis@example.com").OK(t).Id))
	require.Contains(t, runBeside(t, env, "doctor", "--repair").exits(t, 0), "1 healthy")
	require.Empty(t, env.Mirror(t, tenant)[1].PasswordHash)

	for setting, value := range map[string]string{
		"TENANTD_MIRROR_HASHES": "true", "TENANTD_PASSWORD_HASH": "argon2id", "TENANTD_DEFAULT_ROLES": writeFile(t, "roles.json", []byte(`[{"name": "A"}]`)),
	} {
		require.Contains(t, runWith(t, append(settingsOf(env), setting+"="+value), "export", "--tenant", tenant.Slug).err, setting+" differs")
	}
}
