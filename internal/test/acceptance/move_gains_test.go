package acceptance

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

func TestPeopleWhomTheApplicationKeepsOutAreLeftOut(t *testing.T) {
	t.Parallel()
	for application, test := range map[string]struct{ sql, skipped string }{
		"laravel": {in(laravelElm, "ALTER TABLE app.users ADD deleted_at timestamp; UPDATE app.users SET deleted_at = now() WHERE id = 1"), "tess@example.com"},
		// Her other row is no conflict, since it is not taken.
		"rails": {"ALTER TABLE cedar.users ADD confirmed_at timestamp, ADD locked_at timestamp; UPDATE cedar.users SET confirmed_at = now() WHERE id = 1", "rosa@example.com"},
	} {
		report := moveAll(t, unserved(t, application, test.sql), 0, "--layout", apitest.Layouts[application])
		require.Equal(t, []string{test.skipped}, report.about("ROW_SKIPPED"))
	}
}

func TestARoleThatIsAddedInTornKeepsClosedWhatWasClosed(t *testing.T) {
	t.Parallel()
	env := unserved(t, "torn", "UPDATE tenant_users SET role_name = '' WHERE user_id = 8", in(tornNorth, "UPDATE app.users SET role_id = 2 WHERE id = 4"))
	moveAll(t, env, 0, "--layout", "torn")
	require.Equal(t, []string{`CAJERO {"Dashboard": false}`, `SIN ROL {"Dashboard": false}`},
		apitest.Column[string](t, env, in(tornNorth, "SELECT name || ' ' || permissions FROM app.roles WHERE id > 2 ORDER BY name")))
}

func TestARoleOfAnotherGuardIsReportedAndGivesNoneOfThisOne(t *testing.T) {
	t.Parallel()
	env := unserved(t, "laravel", in(laravelFir, "UPDATE app.model_has_roles SET role_id = 3"))
	require.Equal(t, []string{"ugo@example.com", "wim@example.com"}, moveAll(t, env, 0, "--layout", "laravel").about("SEVERAL_ROLES"))
	require.Equal(t, []string{"admin api", "No role web"}, apitest.Column[string](t, env,
		in(laravelFir, "SELECT name || ' ' || guard_name FROM app.model_has_roles JOIN app.roles ON id = role_id ORDER BY id")))
}

func TestTheFirstStartDoesNotTakeOverAnAdoptedAccountUnasked(t *testing.T) {
	t.Parallel()
	env := unserved(t, "django", "UPDATE alder.auth_user SET email = 'admin@example.com' WHERE id = 1")
	moveAll(t, env, 0, "--layout", "django", "--on-conflict", "reset")
	server := apitest.Serve(t, apitest.Command(t, settingsOf(env), "serve"))
	require.Contains(t, server.Output(), "To make one")
	require.False(t, server.Anonymous.Login("admin@example.com", "nora-secret-1").OK(t).User.IsSuperuser)

	asked := apitest.Serve(t, apitest.Command(t, append(settingsOf(env), "TENANTD_ADMIN_EMAIL=admin@example.com"), "serve"))
	require.Contains(t, asked.Output(), "The new password replaces theirs")
	asked.Anonymous.Login("admin@example.com", "nora-secret-1").Fails(t, fault.InvalidCredentials)
}

func TestALayoutFileServesAnotherFrameworksTables(t *testing.T) {
	t.Parallel()
	const hash = "AQAAAAIAAYagAAAAEBfLL7RtbFJBSl8kVgrwTl20lHmT1yvrwCWvVe8Ml38oZnspd390f2hlapa+VGJ6fQ=="
	env := apitest.Installed(t)
	env.Exec(t, `CREATE SCHEMA net;
		CREATE TABLE net."AspNetUsers" ("Id" text PRIMARY KEY, "Email" varchar(256), "PasswordHash" text, "EmailConfirmed" boolean NOT NULL);
		CREATE TABLE net."AspNetRoles" ("Id" text PRIMARY KEY, "Name" varchar(256));
		CREATE TABLE net."AspNetUserRoles" ("UserId" text REFERENCES net."AspNetUsers", "RoleId" text REFERENCES net."AspNetRoles");
		INSERT INTO net."AspNetUsers" VALUES ('u', 'ida@example.com', '`+hash+`', true)`)
	runBeside(t, env, "adopt", "--all", "--max-users", "2", "--layout", writeFile(t, "layout.yaml", []byte(`
name: aspnet
users:
  table: AspNetUsers
  id: Id
  email: Email
  password_hash: PasswordHash
  new_row: {Id: {sql: gen_random_uuid()}, EmailConfirmed: true}
roles: {table: AspNetRoles, id: Id, name: Name, new_row: {Id: {sql: gen_random_uuid()}}, for_people_with_none: Guest}
user_roles: {table: AspNetUserRoles, user_id: UserId, role_id: RoleId}
passwords: {form: aspnet-identity}
`))).exits(t, 0)

	env.Anonymous.Login("ida@example.com", "orange kettle 41").OK(t)
	env.Admin.AssignUser("1", gql.AssignUserInput{Email: "new@example.com", Password: new(newPassword), RoleName: "Guest"}).OK(t)
	hashes := apitest.Column[string](t, env, `SELECT "PasswordHash" FROM net."AspNetUsers" JOIN net."AspNetUserRoles" ON "UserId" = "Id" ORDER BY "Email"`)
	require.Equal(t, hash, hashes[0])
	require.Regexp(t, "^AQAAAAE", hashes[1])
	requireNoDrift(t, env)
}
