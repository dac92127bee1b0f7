package tenantmigrate_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

type files = map[string]string

// outline gives a line for each migration, with its version and its statements.
func outline(t *testing.T, folder files) string {
	t.Helper()
	migrations, err := load(folder)
	require.NoError(t, err)
	var lines []string
	for _, migration := range migrations {
		var statements []string
		for _, statement := range migration.Statements {
			statements = append(statements, statement.SQL)
		}
		lines = append(lines, migration.Version.String()+": "+strings.Join(statements, " | "))
	}
	return strings.Join(lines, "\n")
}

func TestEachToolsFolderGivesItsForwardStatementsInOrder(t *testing.T) {
	t.Parallel()
	for tool, c := range map[string]struct {
		folder files
		want   string
	}{
		"Prisma": {files{
			"migration_lock.toml":                `provider = "postgresql"`,
			"0_init/migration.sql":               `CREATE SCHEMA IF NOT EXISTS "public"; CREATE TABLE "public"."A" ();`,
			"20260101120000_seeds/migration.sql": "BEGIN;\nb;\nCOMMIT;",
		}, "0: CREATE TABLE \"A\" ()\n20260101120000: b | COMMIT"},
		"Drizzle": {files{
			"meta/_journal.json": "{}", "meta/0000_snapshot.json": "{}", "migrations.js": "",
			"0000_x.sql": "CREATE TABLE \"a\" ();--> statement-breakpoint\n" +
				`ALTER TABLE "a" ADD x int REFERENCES "public"."a", ADD y int REFERENCES "public"."countries"`,
		}, `0: CREATE TABLE "a" () | ALTER TABLE "a" ADD x int REFERENCES "a", ADD y int REFERENCES "public"."countries"`},
		"goose": {files{
			"embed.go": "", "00001_a.sql": "-- +goose Up\n-- +goose StatementBegin\na\n-- +goose StatementEnd\nb;\n-- +goose Down\nDROP 'open",
		}, "1: a | b"},
		"dbmate":          {files{"1_a.sql": "-- migrate:up\na\n-- migrate:down\nx;\n-- migrate:up transaction:false\nb;\n-- migrate:down\ny"}, "1: a | b"},
		"sqlx":            {files{"1_a.up.sql": "a", "1_a.down.sql": "x", "2_b.sql": "-- no-transaction\nb"}, "1: a\n2: b"},
		"sql-migrate":     {files{"1-a.sql": "-- +migrate Down\nx;\n-- +migrate Up\na;"}, "1: a"},
		"tern":            {files{"001_a.sql": "a;\n---- create above / drop below ----\nx;", "tern.conf": "", "shared/view.sql": "x"}, "1: a"},
		"node-pg-migrate": {files{"1700000000000_a.sql": "-- Up Migration\na;\n-- Down Migration (undoes it)\nx;"}, "1700000000000: a"},
		"pasted":          {files{"1_a.sql": "a;\n--\u00a0+goose\u00a0Down\nx;"}, "1: a"},
		"MyBatis":         {files{"1_a.sql": "a;\n-- //@UNDO\nx;"}, "1: a"},
		"Play":            {files{"1.sql": "-- !Ups\na;\n-- !Downs\nx;"}, "1: a"},
		"by hand":         {files{"1_a.sql": "-- == UP ==\na;\n-- == DOWN ==\nx;"}, "1: a"},
		"Flyway": {files{
			"V1__a.sql": "a", "V1.10__d.sql": "d", "V1_1__b.sql": "b", "V1.2.0__c.sql": "c", "U1.1__b.sql": "x", "R__z.sql": "z", "R__e.sql": "e",
			"V2__text.sql": "'${name}'", "V2__text.sql.conf": "placeholderReplacement=false",
		}, "1: a\n1.1: b\n1.2: c\n1.10: d\n2: '${name}'\n: e\n: z"},
		"Diesel": {files{
			"00000000000000_diesel_initial_setup/up.sql": "a", "2026-01-02-093000-0000_c/up.sql": "c",
			"2026-01-01-120000_b/up.sql": "b", "2026-01-01-120000_b/down.sql": "x", "2026-01-01-120000_b/metadata.toml": "",
		}, "0: a\n2026.1.1.120000: b\n2026.1.2.93000: c"},
		"Liquibase": {files{
			"changelog.xml": `<databaseChangeLog><includeAll path="."/></databaseChangeLog>`,
			"1_a.sql":       "--liquibase formatted sql\n--changeset ana:1 dbms:h2,postgresql\na\n--rollback DROP x;\n--changeset ana:2\nb;",
		}, "1: a | COMMIT | b"},
		"Atlas": {files{"atlas.sum": "", "1_a.sql": "-- atlas:txtar\n-- migration.sql --\na;\n-- down.sql --\nx;"}, "1: a"},
		"yoyo": {files{
			"20260101_01_Ab3dE-a.sql": "a", "20260101_01_Ab3dE-a.rollback.sql": "x", "20260101_02_zZ9-b.sql": "-- depends: 20260101_01_Ab3dE-a\nb", "0001.first.sql": "f",
		}, "1: f\n20260101.1: a\n20260101.2: b"},
		"graphile-migrate": {files{"000001-a.sql": "--! Previous: -\n--! Hash: sha1:00\n\na;"}, "1: a"},
		"psql":             {files{"1_a.sql": "\\restrict k\n\\set ON_ERROR_STOP on\nSET transaction_timeout = 0;\na;\n\\unrestrict k"}, "1: a"},
		"lookalikes": {files{
			"1_a.sql": "-- down migration is not needed\nSELECT '\n-- +goose Down\n', '${x} {{ .Y }}', a[1:n], b::text;\n/*\n-- migrate:down\n*/ b",
		}, "1: SELECT '\n-- +goose Down\n', '${x} {{ .Y }}', a[1:n], b::text | b"},
		"shared things": {files{
			"1_a.sql": "INSERT INTO public.log SELECT * FROM public.countries; CREATE SCHEMA IF NOT EXISTS ext; CREATE EXTENSION citext SCHEMA ext",
			"2_b.sql": "-- tenantd:shared\nCREATE TABLE IF NOT EXISTS public.log ()",
		}, "1: INSERT INTO public.log SELECT * FROM public.countries | CREATE SCHEMA IF NOT EXISTS ext | CREATE EXTENSION citext SCHEMA ext\n" +
			"2: CREATE TABLE IF NOT EXISTS public.log ()"},
		"shared things that are safe to repeat, beside the tenant's own": {files{
			"1_a.sql": "CREATE OR REPLACE FUNCTION public.touch(); CREATE TABLE IF NOT EXISTS public.log ()", "2_b.sql": "CREATE TABLE b (LIKE public.log)",
		}, "1: CREATE OR REPLACE FUNCTION public.touch() | CREATE TABLE IF NOT EXISTS public.log ()\n2: CREATE TABLE b (LIKE public.log)"},
		"nothing yet": {files{"README.md": "", ".gitkeep": ""}, ""},
	} {
		t.Run(tool, func(t *testing.T) { require.Equal(t, c.want, outline(t, c.folder)) })
	}
}

func TestAFileThatWouldBeSkippedIsRefusedByName(t *testing.T) {
	t.Parallel()
	for name, content := range (files{
		"00002_seed.go": "", "20260101120000_create_posts.rb": "", "0002_auto.py": "", "ae1027a6acf0_add.py": "",
		"2026_01_01_000000_create_posts.php": "", "20260101_posts.js": "", "1700000000000-Posts.ts": "", "V2__Seed.java": "",
		"2_b.sql.j2": "", "2_b/migration.ts": "", "2_b/forward.sql": "", "init/migration.sql": "", "2026/V2__b.sql": "", "a/b/V2__b.sql": "",
		"versions/ae1027a6acf0_add.py": "", "B2__all.sql": "", "afterMigrate.sql": "", "current.sql": "", "V1.0__same.sql": "",
		"changelog.yaml": "databaseChangeLog:\n- changeSet:", "1_a.sql.conf": "shouldExecute=${env}==dev",
		"2_checkpoint.sql": "-- atlas:checkpoint\n", "0_first.sql": "-- depends: 1_a\n",
	}) {
		_, err := load(files{"1_a.sql": "a", name: content})
		require.ErrorContains(t, err, name)
	}
	for _, alone := range []string{"deploy/posts.sql", "env.py", "committed/000001.sql"} {
		_, err := load(files{alone: ""})
		require.ErrorContains(t, err, alone)
	}
}

func TestAStatementThatCannotRunForATenantIsRefusedByFileAndLine(t *testing.T) {
	t.Parallel()
	for says, statements := range map[string][]string{
		"outside the tenant's schema": {
			"CREATE TABLE public.a ()", `create unlogged table if not exists "public" . "a" ()`, "ALTER TABLE ONLY app.a ADD b int",
			"CREATE OR REPLACE FUNCTION public.f()", "CREATE UNIQUE INDEX ON public.a (b)", "DROP TABLE a, public.plans",
			"CREATE TRIGGER t AFTER INSERT ON auth.users EXECUTE FUNCTION f()", "CREATE SCHEMA billing", "ALTER TABLE a SET SCHEMA public",
			"SELECT 1 INTO public.a", "DO $$ BEGIN CREATE TYPE public.t AS ENUM (); END $$", "DO $$ BEGIN EXECUTE 'CREATE TABLE public.a ()'; END $$",
		},
		"search_path": {
			"SET search_path = public; a", "SET LOCAL search_path TO app, public; a", "SET SCHEMA 'public'; a", "RESET ALL; a",
			"SELECT pg_catalog.set_config('search_path', '', false); a",
		},
		"transaction":  {"ROLLBACK", "PREPARE TRANSACTION 'a'", "CREATE INDEX CONCURRENTLY ON a (b)", "VACUUM", "DO $$ BEGIN COMMIT; END $$"},
		"psql":         {`\connect shop`, `\i other.sql`, `SELECT 1 \gexec`},
		"placeholder":  {"GRANT ALL ON a TO ${role}", "SELECT '${name}'", "GRANT ALL ON a TO :DATABASE_VISITOR", "SELECT :'name'", `{{ template "a.sql" . }}`},
		"extension":    {"DROP EXTENSION citext CASCADE", "CREATE EXTENSION citext SCHEMA ${flyway:defaultSchema}", "DO $$ BEGIN EXECUTE 'CREATE EXTENSION citext'; END $$"},
		"never closed": {"SELECT 'a", "SELECT $x$ $$", "/* /* */"},
		"COPY":         {"COPY a FROM stdin;\n1\n"},
		"semicolon":    {"BEGIN CREATE TABLE a ()"},
		"environment":  {"-- +goose ENVSUB ON"},
		"delimiter":    {"-- atlas:delimiter //"},
		"next file":    {"ALTER TYPE t ADD VALUE 'b'; COMMIT; SELECT 'b'::t"},
		"values of t":  {"CREATE TYPE t AS ENUM ('a'); SELECT enum_last(NULL::t); ALTER TYPE t ADD VALUE 'b'; SELECT 'b'::t"},
	} {
		for _, statement := range statements {
			_, err := load(files{"V1__a.sql": "SELECT 1;\n" + statement})
			require.ErrorContains(t, err, "V1__a.sql, line 2: ", statement)
			require.ErrorContains(t, err, says, statement)
		}
	}
	for _, second := range []string{
		"--changeset a:2 runOnChange:true", "--changeset a:2 dbms:oracle", "--changeset a:2 endDelimiter:/", "--precondition-sql-check expectedResult:0 SELECT 1",
	} {
		_, err := load(files{"1_a.sql": "--liquibase formatted sql\n" + second})
		require.ErrorContains(t, err, "1_a.sql, line 2: ", second)
	}
	_, err := load(files{"1_a.sql": "CREATE TABLE a ();\n-- Rollback\nDROP TABLE a;"})
	require.ErrorContains(t, err, "1_a.sql, line 3: this seems to undo")
}
