package tenantschema

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/internal/db/layout"
)

// Fit locks an existing schema's tables and alters them to serve as a tenant's, unless there are
// obstacles. accountIDs are the ids that tenantd itself once wrote there. Any other is cleared,
// because it would link its row to the wrong account.
func (s *Schema) Fit(ctx context.Context, present Presence, accountIDs []int) (*Fitting, error) {
	l := s.layout
	addsRoles := l.Roles.AddedByTenantd && !present.Roles
	if addsRoles {
		if _, err := s.exec(ctx, s.createRoles(1)); err != nil {
			return nil, err
		}
	}
	tables, err := s.lockAndDescribe(ctx)
	if err != nil {
		return nil, err
	}
	if slices.ContainsFunc(tables, func(t catalogTable) bool { return len(t) == 0 }) {
		return &Fitting{Obstacles: []string{l.Users.Table + " and " + l.Roles.Table + " must both be tables, not views."}}, nil
	}
	f := s.planFitting(tables)
	if len(f.Obstacles) > 0 {
		return f, nil
	}
	if addsRoles {
		f.Changes = slices.Insert(f.Changes, 0, "added the table "+l.Roles.Table)
	}
	if err := s.execAll(ctx, f.statements); err != nil {
		return nil, err
	}
	if err := s.checkRoles(ctx, f); err != nil || len(f.Obstacles) > 0 {
		return f, err
	}

	cleared, err := s.exec(ctx, "UPDATE {users} u SET {account_id} = NULL WHERE "+isLinked+" AND NOT "+ofAccounts, append([]int{}, accountIDs...))
	if err != nil {
		return nil, err
	}
	if cleared > 0 {
		f.warn("%s.%s held %d ids from elsewhere, which are replaced. To keep them, rename the column first.", l.Users.Table, l.Users.AccountID, cleared)
	}
	roles, users := tables[0], tables[1]
	if err := s.addIndexes(ctx, f, func(table, column string) bool {
		have := map[string]catalogTable{l.Users.Table: users, l.Roles.Table: roles}[table].column(column)
		return have == nil || !have.Unique
	}); err != nil {
		return nil, err
	}
	// Each node of Citus draws ids from a range of its own, and their sequences cannot be altered.
	if distributed, err := s.isDistributed(ctx); err != nil || distributed {
		return f, err
	}
	if err := s.advanceSequence(ctx, f, l.Users.Table, users.column(l.Users.ID)); err != nil {
		return nil, err
	}
	return f, s.advanceSequence(ctx, f, l.Roles.Table, roles.column(l.Roles.ID))
}

func (s *Schema) lockAndDescribe(ctx context.Context) ([]catalogTable, error) {
	needs := s.needs(nil)
	if _, err := s.exec(ctx, "LOCK TABLE "+strings.Join(column(needs, func(t tableNeeds) string { return "{schema}." + quote(t.name) }), ", ")); err != nil {
		return nil, err
	}
	tables := make([]catalogTable, len(needs))
	for i, table := range needs {
		var err error
		if tables[i], err = s.describe(ctx, table.name); err != nil {
			return nil, err
		}
	}
	return tables, nil
}

func (s *Schema) checkRoles(ctx context.Context, f *Fitting) error {
	names := "SELECT r.{roles.name}::text FROM " + s.ownRoles()
	repeated, err := query(ctx, s, pgx.RowTo[string], names+" GROUP BY 1 HAVING count(*) > 1 ORDER BY 1")
	for _, name := range repeated {
		f.obstacle("Several roles are named %q. Rename all but one.", name)
	}
	if err != nil || s.layout.Roles.Permissions == "" {
		return err
	}
	shapeless, err := query(ctx, s, pgx.RowTo[string], names+" AND r."+quote(s.layout.Roles.Permissions)+`::text !~ $1 ORDER BY 1`, `^\s*(\{|null)`)
	for _, name := range shapeless {
		f.warn(`The permissions of the role %q grant nothing in tenantd. Write them as an object, such as {"sales": true}.`, name)
	}
	return err
}

// addIndexes makes those of tenantd's unique indexes that a column lacks.
func (s *Schema) addIndexes(ctx context.Context, f *Fitting, lacks func(table, column string) bool) error {
	users, roles := s.layout.Users, s.layout.Roles
	f.statements = nil
	if lacks(roles.Table, roles.Name) && len(roles.Where) == 0 {
		f.change("made "+roles.Table+"."+roles.Name+" unique", "CREATE UNIQUE INDEX ON {roles} ({roles.name})")
	}
	if lacks(users.Table, users.AccountID) {
		f.change("made "+users.Table+"."+users.AccountID+" unique", "CREATE UNIQUE INDEX ON {users} ({account_id})")
	}
	if lacks(users.Table, users.Email) {
		// An application that stores blank or repeated emails in its own rows may go on doing so.
		repeats, err := queryOne[bool](ctx, s, "SELECT count({email}) > count(DISTINCT nullif({email}::text, '')) FROM {users}")
		switch name := users.Table + "." + users.Email; {
		case err != nil:
			return err
		case repeats || s.layout.NewTenants == layout.ByApplication:
			f.change("indexed "+name, "CREATE INDEX ON {users} ({email})")
			f.change("made "+name+" unique among members", "CREATE UNIQUE INDEX ON {users} ({email}) WHERE {account_id} IS NOT NULL")
		default:
			f.change("made "+name+" unique", "CREATE UNIQUE INDEX ON {users} ({email})")
		}
	}
	return s.execAll(ctx, f.statements)
}

// advanceSequence moves a sequence past rows that were loaded with their ids, or the next INSERT
// would fail. Unlike setval, RESTART is undone by a rollback.
func (s *Schema) advanceSequence(ctx context.Context, f *Fitting, table string, id *catalogColumn) error {
	sequence, err := queryOne[*string](ctx, s, "SELECT pg_get_serial_sequence($1, $2)", s.table(table), id.Name)
	if err != nil || sequence == nil || !slices.Contains(integers, id.Base) {
		return err
	}
	next, err := queryOne[int](ctx, s, "SELECT coalesce(max("+quote(id.Name)+"), 0)::bigint + 1 FROM {schema}."+quote(table))
	if err != nil {
		return err
	}
	due, err := queryOne[int](ctx, s, "SELECT last_value + is_called::int FROM "+*sequence)
	if err != nil || due >= next {
		return err
	}
	f.Changes = append(f.Changes, fmt.Sprintf("advanced the ids of %s to %d", table, next))
	_, err = s.exec(ctx, fmt.Sprintf("ALTER SEQUENCE %s RESTART WITH %d", *sequence, next))
	return err
}
