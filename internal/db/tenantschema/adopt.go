package tenantschema

import (
	"context"
	"fmt"
	"slices"

	"github.com/jackc/pgx/v5"
)

// Fit locks an existing schema's two tables and alters them to serve as a tenant's, unless there are
// obstacles. accountIDs are the values of saas_user_id that tenantd itself once wrote there. Any other
// would pass for an account that it is not, and is cleared.
func (s *Schema) Fit(ctx context.Context, accountIDs []int) (*Fitting, error) {
	if _, err := s.exec(ctx, "LOCK TABLE {schema}.roles, {schema}.users"); err != nil {
		return nil, err
	}
	users, err := s.describe(ctx, "users")
	if err != nil {
		return nil, err
	}
	roles, err := s.describe(ctx, "roles")
	if err != nil {
		return nil, err
	}
	if len(users) == 0 || len(roles) == 0 {
		return &Fitting{Obstacles: []string{"users and roles must both be tables, not views."}}, nil
	}
	f := planFitting(users, roles)
	if len(f.Obstacles) > 0 {
		return f, nil
	}
	if err := s.execAll(ctx, f.statements); err != nil {
		return nil, err
	}
	if err := s.checkRoles(ctx, f); err != nil || len(f.Obstacles) > 0 {
		return f, err
	}

	cleared, err := s.exec(ctx, `
		UPDATE {schema}.users SET saas_user_id = NULL
		WHERE saas_user_id IS NOT NULL AND saas_user_id <> ALL($1::bigint[])`, append([]int{}, accountIDs...))
	if err != nil {
		return nil, err
	}
	if cleared > 0 {
		f.warn("users.saas_user_id held %d ids from elsewhere, which are replaced. To keep them, rename the column first.", cleared)
	}
	if err := s.addIndexes(ctx, users, roles); err != nil {
		return nil, err
	}
	// Each node of Citus draws ids from a range of its own, and their sequences cannot be altered.
	if distributed, err := s.isDistributed(ctx); err != nil || distributed {
		return f, err
	}
	if err := s.advanceSequence(ctx, "users", users); err != nil {
		return nil, err
	}
	return f, s.advanceSequence(ctx, "roles", roles)
}

func (s *Schema) checkRoles(ctx context.Context, f *Fitting) error {
	repeated, err := query(ctx, s, pgx.RowTo[string],
		"SELECT name::text FROM {schema}.roles WHERE name IS NOT NULL GROUP BY name HAVING count(*) > 1 ORDER BY 1")
	if err != nil {
		return err
	}
	for _, name := range repeated {
		f.obstacle("Several roles are named %q. Rename all but one.", name)
	}
	shapeless, err := query(ctx, s, pgx.RowTo[string],
		`SELECT name::text FROM {schema}.roles WHERE name IS NOT NULL AND permissions::text !~ '^\s*(\{|null)' ORDER BY 1`)
	for _, name := range shapeless {
		f.warn(`The permissions of the role %q grant nothing in tenantd. Write them as an object, such as {"sales": true}.`, name)
	}
	return err
}

func (s *Schema) addIndexes(ctx context.Context, users, roles catalogTable) error {
	lacks := func(table catalogTable, name string) bool {
		return table.column(name) == nil || !table.column(name).Unique
	}
	var statements []string
	if lacks(roles, "name") {
		statements = append(statements, "CREATE UNIQUE INDEX ON {schema}.roles (name)")
	}
	if lacks(users, "saas_user_id") {
		statements = append(statements, "CREATE UNIQUE INDEX ON {schema}.users (saas_user_id)")
	}
	if lacks(users, "email") {
		// An application that stores blank or repeated emails in its own rows may go on doing so.
		loose, err := query(ctx, s, pgx.RowTo[bool],
			"SELECT count(email) > count(DISTINCT nullif(email::text, '')) FROM {schema}.users")
		switch {
		case err != nil:
			return err
		case loose[0]:
			statements = append(statements, "CREATE INDEX ON {schema}.users (email)",
				"CREATE UNIQUE INDEX ON {schema}.users (email) WHERE saas_user_id IS NOT NULL")
		default:
			statements = append(statements, "CREATE UNIQUE INDEX ON {schema}.users (email)")
		}
	}
	return s.execAll(ctx, statements)
}

// advanceSequence moves a sequence past rows that were loaded with their ids, or the next INSERT
// would fail. Unlike setval, RESTART is undone by a rollback.
func (s *Schema) advanceSequence(ctx context.Context, name string, table catalogTable) error {
	sequences, err := query(ctx, s, pgx.RowTo[*string], "SELECT pg_get_serial_sequence($1, 'id')", s.quoted+"."+name)
	if err != nil || sequences[0] == nil || !slices.Contains(integers, table.column("id").Base) {
		return err
	}
	next, err := query(ctx, s, pgx.RowTo[int], "SELECT coalesce(max(id), 0)::bigint + 1 FROM {schema}."+name)
	if err != nil {
		return err
	}
	due, err := query(ctx, s, pgx.RowTo[int], "SELECT last_value + is_called::int FROM "+*sequences[0])
	if err != nil || due[0] >= next[0] {
		return err
	}
	_, err = s.exec(ctx, fmt.Sprintf("ALTER SEQUENCE %s RESTART WITH %d", *sequences[0], next[0]))
	return err
}

// RespellEmails changes emails in the application's own rows, from each key to its value. The mirror
// then finds those rows, whatever the database's locale makes of their case.
func (s *Schema) RespellEmails(ctx context.Context, spellings map[string]string) error {
	from, to := []string{}, []string{}
	for stored, plain := range spellings {
		from, to = append(from, stored), append(to, plain)
	}
	_, err := s.exec(ctx, `
		UPDATE {schema}.users SET email = spelling.plain
		FROM unnest($1::text[], $2::text[]) AS spelling(stored, plain)
		WHERE users.saas_user_id IS NULL AND users.email::text = spelling.stored`, from, to)
	return err
}
