package acceptance

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

const stepLog = `
	CREATE TABLE steps (n int GENERATED ALWAYS AS IDENTITY, step text);
	CREATE VIEW result AS SELECT coalesce(string_agg(step, ' ' ORDER BY n), '') FROM steps`

func logsStep(step string) string { return "INSERT INTO steps (step) VALUES ('" + step + "')" }

func TestARecordOfFirstNumbersKeepsItsMeaning(t *testing.T) {
	env := start(t, withMigrations(t, stepLog))
	tenants := []*gql.Tenant{env.Tenant(t, 1)}
	env.Exec(t, "UPDATE migration_states SET versions = '[1, 2, 3, 20260101]', applied = NULL")
	addMigrations(t, env, "V2_1__had.sql", logsStep("again"), "V3_0__had.sql", logsStep("again"), "20260101_01_had.sql", logsStep("again"))
	require.Equal(t, "1 tenant current, 0 behind, 0 failed.\n", runBeside(t, env, "migrate-tenants").exits(t, 0))

	addMigrations(t, env, "V2_2__new.sql", logsStep("2.2"), "V1.1__new.sql", logsStep("1.1"), "20260101_02_new.sql", logsStep("day"))
	require.Contains(t, runBeside(t, env, "migrate-tenants").exits(t, 0), "20260101.2")
	addMigrations(t, env, "V2__late.sql", logsStep("2"))
	runBeside(t, env, "migrate-tenants").exits(t, 0)
	requireResult(t, env, tenants, "1.1 2.2 day 2")
}

func TestARepeatableFileRunsLastAndWheneverItChanges(t *testing.T) {
	env := start(t, withMigrations(t, stepLog))
	tenants := []*gql.Tenant{env.Tenant(t, 1)}
	addMigrations(t, env, "2_prisma/migration.sql", logsStep("2"),
		"V3__own.sql", "INSERT INTO ${flyway:defaultSchema}.steps (step) VALUES ('${flyway:defaultSchema}')")
	for _, content := range []string{"a", "a", "b", "a"} {
		addMigrations(t, env, "R__views.sql", logsStep(content))
		runBeside(t, env, "migrate-tenants").exits(t, 0)
	}
	requireResult(t, env, tenants, "2 "+tenants[0].SchemaName+" a b a")
}

func TestAFailureAfterAnEnumsCommitKeepsTheFilesBeforeIt(t *testing.T) {
	env := start(t, withMigrations(t, "CREATE TYPE mood AS ENUM ()"))
	env.Tenant(t, 1)
	addMigrations(t, env, "2_add.sql", "ALTER TYPE mood ADD VALUE 'ok'", "3_use.sql", "SELECT 'ok'::mood; SELECT 1/0")
	require.Regexp(t, `\s2\s+failed: .*3_use.sql failed \(division by zero\)`, runBeside(t, env, "migrate-tenants").exits(t, 1))
	require.Equal(t, "[1, 2]", apitest.Value[string](t, env, "SELECT versions::text FROM migration_states"))
}

func TestABaselineForAllCoversTheTenantsWithoutARecord(t *testing.T) {
	env := start(t, withMigrations(t, stepLog))
	recorded, adopted := env.Tenant(t, 1), []*gql.Tenant{env.Tenant(t, 1), env.Tenant(t, 1)}
	env.Exec(t, "DELETE FROM migration_states WHERE tenant_id::text <> $1", recorded.Id)
	addMigrations(t, env, "V1.1__had.sql", logsStep("1.1"), "V2__new.sql", logsStep("2"))

	env.RequireUnchanged(t, func() {
		for _, flags := range [][]string{{"--all"}, {"--baseline=1.1"}, {"--baseline=1.2", "--all"}, {"--baseline=1.1", "--all", "--tenant", recorded.Slug}} {
			runBeside(t, env, append([]string{"migrate-tenants"}, flags...)...).exits(t, 1)
		}
	})
	require.Contains(t, runBeside(t, env, "migrate-tenants", "--baseline=1.1", "--all").exits(t, 0), "0 tenants current, 3 behind, 0 failed.")
	runBeside(t, env, "migrate-tenants").exits(t, 0)
	requireResult(t, env, adopted, "2")
	requireResult(t, env, []*gql.Tenant{recorded}, "1.1 2")
}
