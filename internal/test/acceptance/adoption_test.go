package acceptance

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

type adoption struct {
	Tenant *gql.Tenant
	Report importReport
}

func adoptSchema(env *apitest.Env, schema string, seats int, dryRun bool) apitest.Result[adoption] {
	return decodeResult[adoption](env.Admin.Query(`mutation($schema: String!, $seats: Int, $dry: Boolean) {
		result: adoptTenant(input: {name: "Old shop", maxUsersOverride: $seats}, schemaName: $schema, dryRun: $dry) {
			tenant { id slug schemaName } report {`+reportFields+`} } }`,
		apitest.Vars{"schema": schema, "seats": seats, "dry": dryRun}))
}

// oldShop creates the schema "Old Shop" as an ORM and some years would have left it.
func oldShop(t *testing.T, env *apitest.Env) {
	t.Helper()
	env.Exec(t, strings.NewReplacer("app.", `"Old Shop".`, "HASH", "'"+importedHash(t)+"'").Replace(`
		CREATE SCHEMA "Old Shop";
		CREATE TABLE app.roles (id serial PRIMARY KEY, name varchar(20) NOT NULL, permissions json);
		CREATE TABLE app.users (
			id serial PRIMARY KEY, email varchar(30), full_name varchar(20) NOT NULL, password_hash char(60) NOT NULL,
			role varchar(10), role_id int REFERENCES app.roles, is_active boolean, pin int NOT NULL DEFAULT 7);
		CREATE TABLE app.sales (seller int NOT NULL REFERENCES app.users);
		INSERT INTO app.roles VALUES (1, 'Dueño', '{"all": true}'), (2, 'Caja', '{"sales": true, "cash": false}');
		INSERT INTO app.users VALUES
			(1, ' Ana@Example.COM', 'Ana Muñoz', HASH, 'Caja', 1, true),
			(2, 'known@example.com', 'Kim', HASH, 'caja', NULL, true),
			(3, 'ÑU@xn--and-6ma2c.cl', 'Gone', HASH, NULL, 2, NULL),
			(4, NULL, 'Till 1', HASH, NULL, 2, true),
			(5, '', 'Till 2', HASH, NULL, 2, true),
			(6, '', 'Till 3', HASH, NULL, 2, true),
			(7, 'md5@example.com', 'Old', md5('x'), NULL, 2, true),
			(8, 'admin@example.com', 'Locked', '', NULL, 1, true),
			(9, 'twin@example.com', 'One', HASH, NULL, 2, true),
			(10, 'Twin@example.com', 'Two', HASH, NULL, 1, true),
			(11, 'norole@example.com', 'None', HASH, 'Piloto', NULL, true);
		INSERT INTO app.sales SELECT id FROM app.users`))
}

// shapeOf describes a schema's columns, indexes and sequences.
func shapeOf(t *testing.T, env *apitest.Env, schema string) []string {
	t.Helper()
	return apitest.Column[string](t, env, `
		SELECT concat_ws(' ', table_name, column_name, data_type, is_nullable) FROM information_schema.columns WHERE table_schema = $1
		UNION ALL SELECT indexdef FROM pg_indexes WHERE schemaname = $1
		UNION ALL SELECT concat(sequencename, last_value) FROM pg_sequences WHERE schemaname = $1 ORDER BY 1`, schema)
}

func TestAdoptionTurnsRealTablesIntoATenant(t *testing.T) {
	env := start(t)
	env.Assign(t, env.Tenant(t, 1), "known@example.com")
	oldShop(t, env)
	const ownRows = `SELECT (id, email, full_name, password_hash::text, role, role_id, is_active, pin)::text FROM "Old Shop".users WHERE id > 3 ORDER BY id`
	own, shape := apitest.Column[string](t, env, ownRows), shapeOf(t, env, "Old Shop")

	var dry adoption
	env.RequireUnchanged(t, func() { dry = adoptSchema(env, "Old Shop", 3, true).OK(t) })
	require.Nil(t, dry.Tenant)
	require.Equal(t, shape, shapeOf(t, env, "Old Shop"))

	adopted := adoptSchema(env, "Old Shop", 3, false).OK(t)
	tenant := adopted.Tenant
	require.Equal(t, "applied=true assigned=3 updated=0 unchanged=0"+strings.Repeat("; 0 email INVALID_INPUT", 3)+
		"; 0 password_hash INVALID_INPUT; 0 password_hash PASSWORD_REQUIRED"+strings.Repeat("; 0 email INVALID_INPUT", 2)+
		"; 0 role_name ROLE_NOT_FOUND", adopted.Report.outline())
	require.Contains(t, adopted.Report.Problems[3].Message, "Row 7 (md5@example.com)")
	adopted.Report.Applied = false
	require.Equal(t, adopted.Report, dry.Report)

	require.Equal(t, []string{"ana@example.com|Ana Muñoz|Dueño|true", "known@example.com|Kim|Caja|true", "ñu@ñandú.cl|Gone|Caja|false"},
		memberStates(t, env, tenant)[:3])
	require.Equal(t, own, apitest.Column[string](t, env, ownRows))
	require.Equal(t, []int{1, 2, 3}, apitest.Column[int](t, env, `SELECT id FROM "Old Shop".users WHERE saas_user_id IS NOT NULL ORDER BY id`))
	require.Empty(t, tenantDrift(env, tenant.Id).OK(t))
	env.Anonymous.Login("ana@example.com", importedPassword).OK(t)
	env.Anonymous.Login("known@example.com", apitest.Password).OK(t)

	// Every later kind of write fits too.
	role := strings.Repeat("R", 50)
	env.Admin.CreateRole(tenant.Id, gql.CreateRoleInput{Name: role, Description: new("New"), Permissions: []string{"all"}}).OK(t)
	member := env.Admin.AssignUser(tenant.Id, gql.AssignUserInput{
		Email: strings.Repeat("a", 60) + "@example.com", Password: new(newPassword), FullName: new(strings.Repeat("n", 200)), RoleName: role,
	}).OK(t)
	require.EqualValues(t, 12, env.MirrorOf(t, tenant, member.UserId).ID)
	env.Admin.DeleteUser(member.UserId).OK(t)
	env.Admin.DeleteRole(tenant.Id, role).OK(t)
}

func TestAdoptionAddsEveryMissingColumn(t *testing.T) {
	env := start(t)
	env.Exec(t, `CREATE SCHEMA bare;
		CREATE TABLE bare.roles (id uuid PRIMARY KEY DEFAULT gen_random_uuid(), name text);
		CREATE TABLE bare.users (id uuid PRIMARY KEY DEFAULT gen_random_uuid());
		INSERT INTO bare.roles (name) VALUES ('CAJERO')`)
	tenant := adoptSchema(env, "bare", 1, false).OK(t).Tenant
	env.Assign(t, tenant, "ana@example.com")
	require.Empty(t, tenantDrift(env, tenant.Id).OK(t))
	require.Equal(t, 5, apitest.Value[int](t, env, "SELECT count(*) FROM pg_indexes WHERE schemaname = 'bare' AND indexdef ~ 'UNIQUE'"))
}

func TestASchemaThatCannotBeAdoptedGetsTheReason(t *testing.T) {
	env := start(t)
	for change, reason := range map[string]string{
		"DROP TABLE app.users CASCADE":                                                     "no table users",
		"DROP TABLE app.roles CASCADE":                                                     "no table roles",
		"ALTER TABLE app.roles RENAME name TO title":                                       "roles has no column name",
		"ALTER TABLE app.users ALTER pin DROP DEFAULT":                                     "users.pin is NOT NULL and has no default",
		"ALTER TABLE app.users ALTER is_active TYPE int USING 1":                           "users.is_active has the type integer",
		"ALTER TABLE app.users ADD saas_user_id int REFERENCES app.roles":                  "saas_user_id has a foreign key",
		"UPDATE app.roles SET name = 'Same'":                                               `Several roles are named "Same"`,
		"CREATE VIEW app.logins AS SELECT password_hash FROM app.users":                    "keeps it from being widened",
		"ALTER TABLE app.users RENAME TO u; CREATE VIEW app.users AS SELECT id FROM app.u": "must both be tables",
	} {
		oldShop(t, env)
		env.Exec(t, strings.ReplaceAll(change, "app.", `"Old Shop".`))
		env.RequireUnchanged(t, func() {
			require.Contains(t, adoptSchema(env, "Old Shop", 9, false).Fails(t, fault.InvalidInput).Message, reason)
		})
		env.Exec(t, `DROP SCHEMA "Old Shop" CASCADE`)
	}

	oldShop(t, env)
	env.RequireUnchanged(t, func() {
		adoptSchema(env, "Old Shop", 1, true).Fails(t, fault.UserLimitExceeded)
		adoptSchema(env, "Old Shop", 1, false).Fails(t, fault.UserLimitExceeded)
	})
}

func TestSharedSystemAndTakenSchemasAreRefused(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	env.Exec(t, "CREATE TABLE public.users (id serial); CREATE TABLE public.roles (id serial, name text)")
	env.RequireUnchanged(t, func() {
		for _, schema := range []string{"public", "pg_catalog", "pg_toast", "pg_temp", "information_schema"} {
			require.Contains(t, adoptSchema(env, schema, 1, false).Fails(t, fault.InvalidInput).Message, "belongs to the system")
		}
		for _, schema := range []string{"", "absent", "PUBLIC", `a"; --`, strings.Repeat("a", 64)} {
			adoptSchema(env, schema, 1, false).Invalid(t, "schemaName")
		}
		adoptSchema(env, tenant.SchemaName, 1, false).Fails(t, fault.AlreadyExists)
	})

	oldShop(t, env)
	require.Equal(t, map[fault.Code]int{succeeded: 1, fault.AlreadyExists: 3},
		tally(together(4, func(int) fault.Code { return adoptSchema(env, "Old Shop", 9, false).Code() })))
}

func TestAdoptionWarnsOfWhatItCouldNotFitAndTrustsNoForeignID(t *testing.T) {
	env := start(t)
	oldShop(t, env)
	env.Exec(t, `CREATE VIEW "Old Shop".staff AS SELECT full_name FROM "Old Shop".users;
		UPDATE "Old Shop".roles SET permissions = '["all"]' WHERE id = 1;
		ALTER TABLE "Old Shop".users ADD saas_user_id int;
		UPDATE "Old Shop".users SET saas_user_id = 1 WHERE id = 4`)

	adopted := adoptSchema(env, "Old Shop", 9, false).OK(t)
	for i, says := range []string{"full_name stays character varying(20)", `"Dueño" grant nothing`, "1 ids from elsewhere"} {
		require.Contains(t, adopted.Report.Problems[i].Message, says)
	}
	require.Empty(t, env.Mirror(t, adopted.Tenant)[3].UserID, "the row does not pass for the superuser, whose id is 1")
}

func TestADeletedTenantsSchemaCanBeAdoptedAndItsMembersRevived(t *testing.T) {
	env := start(t)
	deleted := env.Tenant(t, 1)
	ana := env.Assign(t, deleted, "ana@example.com")
	localID := env.MirrorOf(t, deleted, ana.UserId).ID
	setTenantActive(env, deleted, false).OK(t)
	env.Admin.DeleteTenant(deleted.Id, deleted.Slug, nil).OK(t)

	adopted := adoptSchema(env, deleted.SchemaName, 1, false).OK(t)
	require.Equal(t, "applied=true assigned=0 updated=0 unchanged=0; 0 email TENANT_USER_NOT_FOUND", adopted.Report.outline())
	env.Assign(t, adopted.Tenant, "ana@example.com")
	require.Equal(t, localID, env.MirrorOf(t, adopted.Tenant, ana.UserId).ID)
}
