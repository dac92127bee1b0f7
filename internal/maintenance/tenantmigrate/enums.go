package tenantmigrate

import (
	"slices"

	"example.com/tenantd/internal/db/sqltext"
)

// enum is a type that the folder creates, as it is at some point in the folder.
type enum struct {
	created *sqltext.Statement
	name    string // as it was created
	values  []*enumValue
	// listings are the statements that have read its list of values so far.
	listings []listingOf
}

type enumValue struct {
	label string
	// source is how the CREATE TYPE spells the value. If it does not have it, added is set instead.
	source string
	added  *addition
}

// listingOf is a statement that calls enum_range or the like, and the type's name at that point.
type listingOf struct {
	statement *sqltext.Statement
	name      string
}

// planEnums lets a new schema run all files in one transaction, so that a failure leaves nothing behind.
//
// PostgreSQL refuses to use a value that ALTER TYPE … ADD VALUE has added in the same transaction, but
// not one that CREATE TYPE listed. So for a value that is used later, the type is created with a spare
// value in the right position, and ADD VALUE becomes RENAME VALUE.
func (f Folder) planEnums() error {
	var all []*sqltext.Statement
	for i := range f {
		f[i].inNewSchema = slices.Clone(f[i].Statements)
		for n := range f[i].inNewSchema {
			all = append(all, &f[i].inNewSchema[n])
		}
	}
	plan, checks := enumPlan{enums: map[string]*enum{}}, make([][]sqltext.Statement, len(f))
	for i := range f {
		m := &f[i]
		for n := range m.inNewSchema {
			if err := m.checkNewValues(n); err != nil {
				return m.refuse(m.Statements[n].Line, err)
			}
			if err := plan.follow(all[0], all[1:]); err != nil {
				return m.refuse(m.Statements[n].Line, err)
			}
			all = all[1:]
		}
		checks[i], plan.checks = plan.checks, nil
	}
	for i := range f {
		f[i].inNewSchema = append(f[i].inNewSchema, checks[i]...)
	}
	return nil
}

type enumPlan struct {
	enums  map[string]*enum
	spares int
	// checks are statements to run at the end of the current file.
	checks []sqltext.Statement
}

// follow applies what a statement does to enums.
func (p *enumPlan) follow(s *sqltext.Statement, later []*sqltext.Statement) error {
	enums := p.enums
	inlineEnumChanges(s)
	for i := 0; i < len(s.Tokens); i++ {
		if s.Tokens[i].Kind != sqltext.Word {
			continue
		}
		schema, name, next := s.Name(i + 2)
		e := enums[name]
		switch {
		case s.Has(i, listsValues), s.Has(i, "pg_enum") && s.Has(0, "insert"):
			p.noteListing(s)
		case s.Has(i, "drop type"):
			for _, token := range s.Clause(i + 2) {
				delete(enums, token.Value)
			}
		case !s.Has(i, "create|alter type") || isOtherSchema(schema):
		case s.Has(next, "as enum (") && e == nil:
			enums[name] = newEnum(s, name, next+3)
		case e == nil:
		case s.Has(next, "rename to"):
			delete(enums, name)
			enums[s.At(next+2).Value] = e
		case s.Has(next, "rename value") && e.index(s.At(next+2).Value) >= 0:
			e.values[e.index(s.At(next+2).Value)].label = s.At(next + 4).Value
		case s.Has(next, "add value"):
			if err := p.add(e, s, next, later); err != nil {
				return err
			}
		}
	}
	return nil
}

func (p *enumPlan) noteListing(s *sqltext.Statement) {
	if s.Has(0, "create or? replace? function|procedure|view") {
		return // It reads the list when it is used.
	}
	for name, e := range p.enums {
		names := slices.ContainsFunc(s.Tokens, func(t sqltext.Token) bool { return t.Value == name })
		if listing := (listingOf{s, name}); names && !slices.Contains(e.listings, listing) {
			e.listings = append(e.listings, listing)
		}
	}
}

func newEnum(s *sqltext.Statement, name string, first int) *enum {
	e := &enum{created: s, name: name}
	for i := first; s.At(i).IsText(); i += 2 {
		e.values = append(e.values, &enumValue{label: s.At(i).Value, source: s.Source(i)})
		if !s.Has(i+1, ",") {
			break
		}
	}
	return e
}

func (e *enum) index(label string) int {
	return slices.IndexFunc(e.values, func(v *enumValue) bool { return v.label == label })
}
