package tenantschema

import (
	"fmt"
	"slices"
)

// Fitting is what it takes for existing tables to serve as a tenant's. Only the columns that the
// layout names are ever altered, and only so that they accept more.
type Fitting struct {
	// Obstacles are why the tables cannot serve, and Warnings what will not work if they do.
	// Each is a sentence or two with its remedy.
	Obstacles, Warnings []string
	// Changes say in a few words each what is done to the tables.
	Changes    []string
	statements []string
}

func (f *Fitting) obstacle(format string, args ...any) {
	f.Obstacles = append(f.Obstacles, fmt.Sprintf(format, args...))
}

func (f *Fitting) warn(format string, args ...any) {
	f.Warnings = append(f.Warnings, fmt.Sprintf(format, args...))
}

func (f *Fitting) change(description, statement string) {
	f.Changes, f.statements = append(f.Changes, description), append(f.statements, statement)
}

func alterTable(table string) string { return "ALTER TABLE {schema}." + quote(table) }

// planFitting takes the tables as they are, in the order of [Schema.needs].
func (s *Schema) planFitting(tables []catalogTable) *Fitting {
	f, l := &Fitting{}, s.layout
	for i, needs := range s.needs(tables[0].column(l.Roles.ID)) {
		for _, column := range f.fitTable(tables[i], needs) {
			if needs.name == l.Roles.Table {
				f.warn("%s.%s is NOT NULL and has no default, so tenantd cannot create roles. Give it a default.", needs.name, column)
			} else {
				f.obstacle("%s.%s is NOT NULL and has no default, so tenantd could not add anyone. Give it a default, or a value in the layout, or allow NULL.",
					needs.name, column)
			}
		}
	}
	if link := tables[1].column(l.Users.AccountID); link != nil && link.References {
		f.obstacle("%s.%s has a foreign key, but is to hold tenantd's ids. Drop the key, or rename the column.", l.Users.Table, link.Name)
	}
	return f
}

// fitTable returns the columns that an INSERT by tenantd would leave without a value.
func (f *Fitting) fitTable(table catalogTable, needs tableNeeds) (unfilled []string) {
	for _, need := range needs.columns {
		switch have := table.column(need.name); {
		case have != nil:
			f.fitColumn(needs.name, have, need)
		case need.addable:
			f.change("added "+needs.name+"."+need.name, alterTable(needs.name)+" ADD COLUMN "+quote(need.name)+" "+need.define)
		default:
			f.obstacle("%s has no column %s. Add it, or use a layout that names the column that serves as one.", needs.name, need.name)
		}
	}
	for _, have := range table {
		provided := slices.ContainsFunc(needs.columns, func(n need) bool { return n.name == have.Name && (n.inserted || n.nullable) })
		if have.NotNull && !have.Filled && !provided {
			unfilled = append(unfilled, have.Name)
		}
	}
	return unfilled
}

func (f *Fitting) fitColumn(table string, have *catalogColumn, need need) {
	name, alter := table+"."+have.Name, alterTable(table)+" ALTER COLUMN "+quote(have.Name)
	// char(n) pads its values, so it fits at no width.
	narrow := have.Base == "bpchar" || (have.Width > 0 && have.Width < need.width)
	switch {
	case need.types == nil:
	case !slices.Contains(need.types, have.Base):
		f.obstacle("%s has the type %s. Change it to %s, or rename the column.", name, have.Declared, need.types[0])
	case have.Generated:
		f.obstacle("%s is generated, but tenantd has to write it. Use DROP EXPRESSION, or rename the column.", name)
	case narrow && !have.Pinned:
		f.change("widened "+name+" to text", alter+" TYPE text")
	case narrow && (have.Width < need.least || have.Base == "bpchar"):
		f.obstacle("%s is %s, and a view or the like keeps it from being widened. Change it to text.", name, have.Declared)
	case narrow:
		f.warn("%s stays %s, because a view or the like depends on it. Longer values will be refused until you change it to text.", name, have.Declared)
	}
	if need.nullable && have.NotNull {
		f.change("allowed NULL in "+name, alter+" DROP NOT NULL")
	}
}
