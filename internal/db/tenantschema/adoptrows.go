package tenantschema

import (
	"context"

	"github.com/jackc/pgx/v5"
)

// Credentials returns the email and hash of every row that is not [Schema.ShutOut].
// It works before the tables are fitted.
func (s *Schema) Credentials(ctx context.Context, present Presence) ([]Row, error) {
	l := s.layout.Users
	if !present.Users || present.Lacks(l.Table, l.Email) || present.Lacks(l.Table, l.PasswordHash) {
		return nil, nil
	}
	return query(ctx, s, func(row pgx.CollectableRow) (r Row, err error) {
		err = row.Scan(&r.Email, &r.PasswordHash)
		return s.withoutMark(r), err
	}, "SELECT {email}::text, {password_hash}::text FROM {users} u WHERE NOT EXISTS (SELECT FROM "+shutOutColumns+")", s.shutOutArguments()...)
}

// The row is read as JSON, since the layout may name columns that this table lacks.
const shutOutColumns = `jsonb_each(to_jsonb(u)) AS c WHERE CASE WHEN c.value IN ('null', 'false', '0')
	THEN c.key = ANY($2::text[]) ELSE c.key = ANY($1::text[]) END`

func (s *Schema) shutOutArguments() []any {
	return []any{append([]string{}, s.layout.Users.ShutOutBy...), append([]string{}, s.layout.Users.ShutOutWithout...)}
}

// ShutOut returns, by the row's id, the columns by which the application itself keeps people out.
func (s *Schema) ShutOut(ctx context.Context) (map[string][]string, error) {
	if len(s.layout.Users.ShutOutBy)+len(s.layout.Users.ShutOutWithout) == 0 {
		return nil, nil
	}
	return s.byRow(ctx, "SELECT u.{id}::text, c.key FROM {users} u, "+shutOutColumns, s.shutOutArguments()...)
}

// UncountedRoles returns, by the row's id, people's joined roles that the layout's condition leaves out.
func (s *Schema) UncountedRoles(ctx context.Context) (map[string][]string, error) {
	if s.layout.UserRoles == nil || len(s.layout.Roles.Where) == 0 {
		return nil, nil
	}
	return s.byRow(ctx, "SELECT u.{id}::text, coalesce(other.{roles.name}::text, '') FROM {users} u JOIN {user_roles} m ON "+s.joinedToUser()+
		" JOIN {roles} other ON other.{roles.id} = m.{user_roles.role_id} WHERE other.{roles.id} NOT IN (SELECT r.{roles.id} FROM "+s.ownRoles()+") ORDER BY 2")
}

func (s *Schema) byRow(ctx context.Context, sql string, args ...any) (map[string][]string, error) {
	pairs, err := query(ctx, s, pgx.RowToStructByPos[struct{ ID, Value string }], sql, args...)
	grouped := map[string][]string{}
	for _, pair := range pairs {
		grouped[pair.ID] = append(grouped[pair.ID], pair.Value)
	}
	return grouped, err
}
