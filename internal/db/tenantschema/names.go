package tenantschema

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/db/layout"
	"example.com/tenantd/internal/db/postgres"
)

// UseLayout sets the layout of every tenant's tables for the rest of a transaction.
func UseLayout(tx *ent.Tx, l *layout.Layout) { *postgres.Local[*layout.Layout](tx.SQL()) = l }

// LayoutOf returns a transaction's layout.
func LayoutOf(tx *ent.Tx) *layout.Layout {
	return cmp.Or(*postgres.Local[*layout.Layout](tx.SQL()), layout.Default())
}

// Layout returns the layout of the schema's tables.
func (s *Schema) Layout() *layout.Layout { return s.layout }

func quote(name string) string { return pgx.Identifier{name}.Sanitize() }

// table returns the qualified name of one of the schema's tables, to use as an argument.
func (s *Schema) table(name string) string { return s.quoted + "." + quote(name) }

// placeholders holds a [strings.Replacer] for each layout that has been used.
var placeholders sync.Map

// qualify puts quoted names in place of {schema}, of the tables {users}, {roles} and {user_roles},
// and of the columns that every layout has.
func (s *Schema) qualify(sql string) string {
	replacer, ok := placeholders.Load(s.layout)
	if !ok {
		users, roles := s.layout.Users, s.layout.Roles
		pairs := []string{
			"{users}", "{schema}." + quote(users.Table), "{id}", quote(users.ID), "{account_id}", quote(users.AccountID),
			"{email}", quote(users.Email), "{password_hash}", quote(users.PasswordHash),
			"{roles}", "{schema}." + quote(roles.Table), "{roles.id}", quote(roles.ID), "{roles.name}", quote(roles.Name),
		}
		if join := s.layout.UserRoles; join != nil {
			pairs = append(pairs, "{user_roles}", "{schema}."+quote(join.Table),
				"{user_roles.user_id}", quote(join.UserID), "{user_roles.role_id}", quote(join.RoleID))
		}
		replacer, _ = placeholders.LoadOrStore(s.layout, strings.NewReplacer(pairs...))
	}
	return strings.ReplaceAll(replacer.(*strings.Replacer).Replace(sql), "{schema}", s.quoted)
}

// values are the columns that a statement writes, each with its SQL.
type values layout.Values

// with adds a column, unless the layout has none for it.
func (v values) with(column, sql string) values {
	if column == "" {
		return v
	}
	return append(v, layout.Value{Column: column, SQL: sql})
}

// overriddenBy adds the values of others, in place of those for the same columns.
func (v values) overriddenBy(others layout.Values) values {
	var kept values
	for _, value := range v {
		if !slices.ContainsFunc(others, func(other layout.Value) bool { return other.Column == value.Column }) {
			kept = append(kept, value)
		}
	}
	return append(kept, others...)
}

func (v values) join(separator string, each func(column, sql string) string) string {
	return strings.Join(column(v, func(value layout.Value) string { return each(quote(value.Column), value.SQL) }), separator)
}

// set is the list of an UPDATE.
func (v values) set() string {
	return v.join(", ", func(column, sql string) string { return column + " = " + sql })
}

// insertInto is an INSERT up to its FROM.
func (v values) insertInto(table string) string {
	return "INSERT INTO " + table + " (" + v.join(", ", func(column, _ string) string { return column }) +
		") SELECT " + v.join(", ", func(_, sql string) string { return sql })
}

// matching is the condition, to follow another, that a row has these values.
func matching(alias string, where layout.Values) string {
	return values(where).join("", func(column, sql string) string {
		if sql == "NULL" {
			return " AND " + alias + "." + column + " IS NULL"
		}
		return " AND " + alias + "." + column + " = " + sql
	})
}

// orNull is the SQL for a text that the layout may give in place of NULL.
func orNull(text *string) string {
	if text == nil {
		return "NULL"
	}
	return layout.Literal(*text)
}
