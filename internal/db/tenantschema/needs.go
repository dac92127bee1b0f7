package tenantschema

import (
	"slices"

	"example.com/tenantd/internal/base/text"
	"example.com/tenantd/internal/db/layout"
)

// need is what tenantd asks of one column.
type need struct {
	name  string
	types []string // any of these; nil for any type at all
	// define is the column's definition where tenantd makes it. It is empty if tenantd cannot.
	define string
	// addable says that adoption adds the column if it is missing. A column that the application is
	// supposed to have is not added, since its absence means that the layout is the wrong one.
	addable bool
	// width is the longest value that tenantd may write, and least the longest that it surely will.
	width, least int
	nullable     bool
	// inserted says that tenantd's INSERT gives it a value.
	inserted bool
}

type tableNeeds struct {
	name    string
	columns []need
}

var (
	texts    = []string{"text", "varchar", "bpchar", "citext"}
	integers = []string{"int8", "int4", "int2"}
	times    = []string{"timestamptz", "timestamp", "date"}
)

// needs lists the layout's tables: roles, then users, then the join table if there is one. roleID is
// the id column of the roles table, or nil for the one that tenantd would make.
func (s *Schema) needs(roleID *catalogColumn) []tableNeeds {
	if roleID == nil {
		roleID = &catalogColumn{Declared: "bigint", Base: "int8", Unique: true}
	}
	l := s.layout
	tables := []tableNeeds{{l.Roles.Table, roleNeeds(l)}, {l.Users.Table, userNeeds(l, roleID)}}
	if join := l.UserRoles; join != nil {
		tables = append(tables, tableNeeds{join.Table,
			append([]need{{name: join.UserID, inserted: true}, {name: join.RoleID, inserted: true}}, valueNeeds(true, join.Where)...)})
	}
	return tables
}

func roleNeeds(l *layout.Layout) []need {
	r, ours := l.Roles, l.NewTenants == layout.ByTenantd || l.Roles.AddedByTenantd
	return slices.Concat([]need{{name: r.ID}}, written(
		need{name: r.Name, types: texts, define: "text", width: text.MaxName},
		need{name: r.Description, types: texts, define: "text", addable: ours, width: text.MaxDescription, nullable: true},
		need{name: r.Permissions, types: []string{"jsonb", "json", "text"}, define: "jsonb NOT NULL DEFAULT '{}'", addable: ours},
	), valueNeeds(true, r.Where, r.NewRow))
}

func userNeeds(l *layout.Layout, roleID *catalogColumn) []need {
	u, ours := l.Users, l.NewTenants == layout.ByTenantd
	keyTypes := []string{roleID.Base}
	if slices.Contains(integers, roleID.Base) {
		keyTypes = integers
	}
	reference := roleID.Declared
	if roleID.Unique {
		reference += " REFERENCES {roles} ({roles.id}) ON DELETE SET NULL"
	}
	name := func(column string) need {
		return need{name: column, types: texts, define: "text", addable: ours, width: text.MaxName, nullable: u.NoName == nil}
	}
	const timestamp = "timestamptz NOT NULL DEFAULT now()"
	needs := slices.Concat([]need{{name: u.ID}}, written(
		need{name: u.AccountID, types: []string{"int8", "int4"}, define: "bigint", addable: true, nullable: true},
		need{name: u.Email, types: texts, define: "text", addable: ours, width: 254},
		need{name: u.Username, types: texts, width: 254},
		name(u.FullName), name(u.FirstName), name(u.LastName),
		need{name: u.PasswordHash, types: texts, define: "text", addable: ours, width: 255, least: 97, nullable: u.NoHash == nil},
		need{name: u.Role, types: texts, define: "text", addable: ours || l.Roles.AddedByTenantd, width: text.MaxName},
		need{name: u.RoleID, types: keyTypes, define: reference, addable: ours || l.Roles.AddedByTenantd, nullable: true},
		need{name: u.IsActive, types: []string{"bool"}, define: "boolean NOT NULL DEFAULT true", addable: ours},
		need{name: u.CreatedAt, types: times, define: timestamp, addable: ours},
		need{name: u.UpdatedAt, types: times, define: timestamp, addable: ours},
	), valueNeeds(true, u.NewRow))

	others := valueNeeds(false, u.WhenInactive, u.WhenRemoved, u.WhenErased)
	for _, column := range u.AllowNull {
		others = append(others, need{name: column})
	}
	for _, other := range others {
		if !slices.ContainsFunc(needs, func(n need) bool { return n.name == other.name }) {
			needs = append(needs, other)
		}
	}
	for i := range needs {
		needs[i].nullable = needs[i].nullable || slices.Contains(u.AllowNull, needs[i].name)
	}
	return needs
}

// written keeps the needs for which the layout has a column.
func written(needs ...need) []need {
	for i := range needs {
		needs[i].inserted = true
	}
	return slices.DeleteFunc(needs, func(n need) bool { return n.name == "" })
}

func valueNeeds(inserted bool, lists ...layout.Values) (needs []need) {
	for _, value := range slices.Concat(lists...) {
		needs = append(needs, need{name: value.Column, inserted: inserted})
	}
	return needs
}
