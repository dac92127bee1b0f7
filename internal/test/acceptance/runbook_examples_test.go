//go:build runbook

package acceptance

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
	"example.com/tenantd/internal/test/manual"
	"example.com/tenantd/internal/test/pgtest"
)

// node prepares a JavaScript module, beside the packages that the manual's examples import.
func node(t *testing.T, module string, settings ...string) *exec.Cmd {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), "node", "--input-type=module", "--eval", module)
	cmd.Dir, cmd.Env = filepath.Join(manual.Root(t), "internal/test/manual"), append(os.Environ(), settings...)
	return cmd
}

func TestRunbookVerifiesTenantTokensAndTheirPermissions(t *testing.T) {
	env := start(t)
	tenant, other := env.Tenant(t, 2), env.Tenant(t, 1)
	owner := apitest.Newcomer("owner@example.com")
	owner.RoleName = apitest.Administrador
	env.Admin.AssignUser(tenant.Id, owner).OK(t)
	env.Assign(t, tenant, "ana@example.com")

	verify := func(email, tenantID string) *exec.Cmd {
		return node(t, manual.Example(t, "tenant-tokens.md#verifying", "js")+`
			const { account, schema, may } = await member(process.env.TOKEN, process.env.TENANT);
			console.log([account, schema, may("sales"), may("inventory")].join(" "));`,
			"TENANTD_URL="+env.URL, "TENANT="+tenantID, "TOKEN="+env.SignIn(t, email).IssueTenantToken(tenant.Id).OK(t).AccessToken)
	}
	require.Equal(t, "2 tenant_1 true true\n", run(t, verify(owner.Email, tenant.Id)))
	require.Equal(t, "3 tenant_1 true false\n", run(t, verify("ana@example.com", tenant.Id)))
	out, err := verify(owner.Email, other.Id).CombinedOutput()
	require.Error(t, err)
	require.Contains(t, string(out), `unexpected "aud" claim`)
}

func TestRunbookReceivesAWebhook(t *testing.T) {
	env, receiver := start(t, apitest.AllowLoopback), apitest.NewReceiver(t)
	create := manual.Example(t, "webhooks.md", "graphql", "https://billing.example.com", receiver.URL)
	secret := strings.TrimSpace(inTheReadmesTerminal(t, env, `gql "$QUERY" | field secret`, "QUERY="+create))
	env.Plan(t, 1)
	env.Deliver(t)
	require.Len(t, receiver.Calls(), 1)
	call, headers := receiver.Calls()[0], map[string]string{}
	for name := range call.Header {
		headers[strings.ToLower(name)] = call.Header.Get(name)
	}
	encoded, err := json.Marshal(headers)
	require.NoError(t, err)

	read := func(body string) *exec.Cmd {
		return node(t, manual.Example(t, "webhooks.md", "js")+`console.log(readEvent(process.env.BODY, JSON.parse(process.env.HEADERS)).type);`,
			"WEBHOOK_SECRET="+secret, "BODY="+body, "HEADERS="+string(encoded))
	}
	require.Equal(t, "plan.created\n", run(t, read(string(call.Body))))
	require.Error(t, read(string(call.Body)+" ").Run())
}

func TestRunbookSignsInFromATenantsApplication(t *testing.T) {
	env, acme := afterTheReadme(t, apitest.AllowLoopback, func(c *app.Config) { c.Mail.PublicURL = publicURL })
	provider := connect(t, env, acme, "example.com")
	provider.set(gql.IdentityProviderInput{ReturnOrigins: []string{"https://app.example.com"}}).OK(t)
	made := strings.Fields(run(t, node(t, manual.Example(t, "sign-in.md#from-a-tenants-application", "js")+"console.log(verifier, challenge);")))
	steps := manual.Examples(t, "sign-in.md#from-a-tenants-application", "graphql")
	require.Len(t, steps, 2)

	url := valueOf[struct{ URL string }](t, env.Anonymous.Query(steps[0], apitest.Vars{"challenge": made[1]})).URL
	back := env.Anonymous.Follow(t, apitest.SignOn{URL: provider.Authorize(t, url, withClaim(anaClaims, "email", "ana@example.com"))})
	token := valueOf[gql.TenantToken](t, env.Anonymous.Query(steps[1], apitest.Vars{"code": back.Code, "verifier": made[0]}))
	_, err := verifyForTenant(fetchKeys(t, env.Anonymous), token.AccessToken, acme)
	require.NoError(t, err)
}

func TestRunbookUploadsAListWithCurl(t *testing.T) {
	env, _ := afterTheReadme(t)
	dir := t.TempDir()
	saveFile(t, dir, "staff.csv", manual.Example(t, "import-export.md", "csv"))
	upload := manual.Example(t, "import-export.md#through-the-api", "sh", "http://127.0.0.1:8080", env.URL)
	require.Contains(t, run(t, script(t, dir, upload, "TOKEN="+env.Admin.Token)), `{"applied":true,"problems":[]}`)
}

func TestRunbookProvisionsAUserWithCurl(t *testing.T) {
	env := start(t)
	provision := manual.Example(t, "scim.md", "sh", "http://127.0.0.1:8080", env.URL)
	require.Regexp(t, `"userName":"bo@example.com"(?s:.*)"status":"409"`, inTheReadmesTerminal(t, env, provision+provision))
	require.Equal(t, []string{"ana@example.com", "bo@example.com"},
		apitest.Column[string](t, env, "SELECT email FROM tenant_1.users WHERE is_active ORDER BY id"))
}

// inTheReadmesTerminal pastes the README's steps and then the commands, and returns what those print.
func inTheReadmesTerminal(t *testing.T, env *apitest.Env, commands string, variables ...string) string {
	t.Helper()
	steps := "{\n" + manual.Example(t, "README.md#assign-a-first-user", "sh") + "} >/dev/null\n"
	return run(t, script(t, t.TempDir(), steps+commands,
		append(variables, "PASSWORD="+apitest.AdminPassword, "TENANTD_ADDR="+strings.TrimPrefix(env.URL, "http://"))...))
}

func TestRunbookMovesTheKeysOutOfTheDatabase(t *testing.T) {
	env := start(t)
	secret := valueOf[struct{ Secret string }](t, env.Admin.Query(`mutation ($p: String!) { startTotp(password: $p) { secret } }`,
		apitest.Vars{"p": apitest.AdminPassword})).Secret
	const privateKeys = "SELECT count(*) FROM signing_keys WHERE length(private_key) > 0"
	require.NotEmpty(t, env.Snapshot(t).Find(secret))
	require.Equal(t, 1, apitest.Value[int](t, env, privateKeys))

	server := serveScript(t, script(t, t.TempDir(), manual.Example(t, "security.md#keys", "sh")+"tenantd serve", settingsOf(env)...))
	signInTo(t, server, apitest.AdminEmail, apitest.AdminPassword)
	require.Empty(t, env.Snapshot(t).Find(secret))
	require.Zero(t, apitest.Value[int](t, env, privateKeys))
}

func TestRunbookTurnsADumpIntoATenantMigration(t *testing.T) {
	env, _ := afterTheReadme(t)
	env.Exec(t, `CREATE SCHEMA acme; CREATE TYPE acme.state AS ENUM ('open'); CREATE TABLE acme.shops (id serial PRIMARY KEY);
		CREATE TABLE acme.sales (shop_id int REFERENCES acme.shops, state acme.state DEFAULT 'open')`)
	dir := t.TempDir()
	require.NoError(t, os.Mkdir(filepath.Join(dir, "migrations"), 0o700))
	run(t, script(t, dir, manual.Example(t, "tenant-tables.md#file-names", "sh")+"tenantd migrate-tenants --tenant-migrations migrations", settingsOf(env)...))
	env.Exec(t, "DROP SCHEMA acme CASCADE; INSERT INTO tenant_1.shops DEFAULT VALUES; INSERT INTO tenant_1.sales (shop_id) VALUES (1)")
	require.Equal(t, "open", apitest.Value[string](t, env, "SELECT state::text FROM tenant_1.sales"))
}

// The commands of testing.md take hours, or a cluster. With -list, Go builds their tests and checks their flags, and runs none.
func TestRunbookNamesRealTestsAndFlags(t *testing.T) {
	t.Parallel()
	for _, commands := range manual.Examples(t, "testing.md", "sh") {
		commands = regexp.MustCompile(`postgres://\S+`).ReplaceAllLiteralString(commands, "'"+pgtest.AdminURL(t)+"'")
		require.Contains(t, run(t, script(t, manual.Root(t), commands, "GOFLAGS=-list=Test")), "Test")
	}
}
