package tenantschema

import (
	"fmt"
	"slices"

	"example.com/tenantd/internal/base/text"
)

// need is what tenantd asks of one column of an adopted table.
type need struct {
	name  string
	types []string // any of these; nil for any type at all
	// add defines the column where it is missing. Empty means that it has to be there.
	add string
	// width is the longest value that tenantd may write, and least the longest that it surely will.
	width, least int
	nullable     bool
}

var (
	texts    = []string{"text", "varchar", "bpchar", "citext"}
	integers = []string{"int8", "int4", "int2"}
	times    = []string{"timestamptz", "timestamp", "date"}

	roleNeeds = []need{
		{name: "id"},
		{name: "name", types: texts, width: text.MaxName},
		{name: "description", types: texts, add: "text", width: text.MaxDescription, nullable: true},
		{name: "permissions", types: []string{"jsonb", "json", "text"}, add: "jsonb NOT NULL DEFAULT '{}'"},
	}
)

func userNeeds(roleID *catalogColumn) []need {
	keyTypes := []string{roleID.Base}
	if slices.Contains(integers, roleID.Base) {
		keyTypes = integers
	}
	reference := roleID.Declared
	if roleID.Unique {
		reference += " REFERENCES {schema}.roles (id) ON DELETE SET NULL"
	}
	return []need{
		{name: "id"},
		{name: "saas_user_id", types: []string{"int8", "int4"}, add: "bigint", nullable: true},
		{name: "email", types: texts, add: "text", width: 254},
		{name: "full_name", types: texts, add: "text", width: text.MaxName, nullable: true},
		{name: "password_hash", types: texts, add: "text", width: 255, least: 97, nullable: true},
		{name: "role", types: texts, add: "text", width: text.MaxName},
		{name: "role_id", types: keyTypes, add: reference, nullable: true},
		{name: "is_active", types: []string{"bool"}, add: "boolean NOT NULL DEFAULT true"},
		{name: "created_at", types: times, add: "timestamptz NOT NULL DEFAULT now()"},
		{name: "updated_at", types: times, add: "timestamptz NOT NULL DEFAULT now()"},
	}
}

// Fitting is what it takes for existing tables to serve as a tenant's. Only tenantd's own columns
// are ever altered, and only so that they accept more.
type Fitting struct {
	// Obstacles are why the tables cannot serve, and Warnings what will not work if they do.
	// Each is a sentence or two with its remedy.
	Obstacles, Warnings []string
	statements          []string
}

func (f *Fitting) obstacle(format string, args ...any) {
	f.Obstacles = append(f.Obstacles, fmt.Sprintf(format, args...))
}

func (f *Fitting) warn(format string, args ...any) {
	f.Warnings = append(f.Warnings, fmt.Sprintf(format, args...))
}

func (f *Fitting) alter(table, format string, args ...any) {
	f.statements = append(f.statements, "ALTER TABLE {schema}."+table+" "+fmt.Sprintf(format, args...))
}

func planFitting(users, roles catalogTable) *Fitting {
	f := &Fitting{}
	for _, name := range f.fitTable("roles", roles, roleNeeds) {
		f.warn("roles.%s is NOT NULL and has no default, so tenantd cannot create roles. Give it a default.", name)
	}
	roleID := roles.column("id")
	if roleID == nil {
		return f
	}
	for _, name := range f.fitTable("users", users, userNeeds(roleID)) {
		f.obstacle("users.%s is NOT NULL and has no default, so tenantd could not add anyone. Give it a default, or allow NULL.", name)
	}
	if link := users.column("saas_user_id"); link != nil && link.References {
		f.obstacle("users.saas_user_id has a foreign key, but is to hold tenantd's ids. Drop the key, or rename the column.")
	}
	return f
}

// fitTable returns the columns that an INSERT by tenantd would leave without a value.
func (f *Fitting) fitTable(name string, table catalogTable, needs []need) (unfilled []string) {
	for _, need := range needs {
		switch have := table.column(need.name); {
		case have != nil:
			f.fitColumn(name, have, need)
		case need.add != "":
			f.alter(name, "ADD COLUMN %s %s", need.name, need.add)
		default:
			f.obstacle("%s has no column %s. Add it, or rename the column that serves as one.", name, need.name)
		}
	}
	for _, have := range table {
		written := have.Name != "id" && slices.ContainsFunc(needs, func(n need) bool { return n.name == have.Name })
		if have.NotNull && !have.Filled && !written {
			unfilled = append(unfilled, have.Name)
		}
	}
	return unfilled
}

func (f *Fitting) fitColumn(table string, have *catalogColumn, need need) {
	name := table + "." + have.Name
	// char(n) pads its values, so it fits at no width.
	narrow := have.Base == "bpchar" || (have.Width > 0 && have.Width < need.width)
	switch {
	case need.types == nil:
	case !slices.Contains(need.types, have.Base):
		f.obstacle("%s has the type %s. Change it to %s, or rename the column.", name, have.Declared, need.types[0])
	case have.Generated:
		f.obstacle("%s is generated, but tenantd has to write it. Use DROP EXPRESSION, or rename the column.", name)
	case narrow && !have.Pinned:
		f.alter(table, "ALTER COLUMN %s TYPE text", have.Name)
	case narrow && (have.Width < need.least || have.Base == "bpchar"):
		f.obstacle("%s is %s, and a view or the like keeps it from being widened. Change it to text.", name, have.Declared)
	case narrow:
		f.warn("%s stays %s, because a view or the like depends on it. Longer values will be refused until you change it to text.", name, have.Declared)
	}
	if need.nullable && have.NotNull {
		f.alter(table, "ALTER COLUMN %s DROP NOT NULL", have.Name)
	}
}
