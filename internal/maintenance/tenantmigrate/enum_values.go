package tenantmigrate

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.com/tenantd/internal/db/sqltext"
)

const (
	listsValues = "enum_range|enum_first|enum_last ("
	addsValue   = "add value if? not? exists?"

	// noSpareLeft follows an ADD VALUE that a DO block may have skipped.
	noSpareLeft = `DO $$ BEGIN IF EXISTS (SELECT FROM pg_enum WHERE enumlabel = %s) THEN
		RAISE 'it skipped an ADD VALUE that is needed later, perhaps because another tenant has the value; use ADD VALUE IF NOT EXISTS';
	END IF; END $$`
)

// addition is an ADD VALUE that is still as it was written.
type addition struct {
	statement       *sqltext.Statement
	typeName, label string
	// before are the statements that read the type's values before it.
	before []listingOf
}

// add follows the ADD VALUE at an index of a statement.
func (p *enumPlan) add(e *enum, s *sqltext.Statement, start int, later []*sqltext.Statement) error {
	at, _ := s.Match(start, addsValue)
	label, position := s.At(at).Value, len(e.values)
	if s.Has(at+1, "before|after") {
		if position = e.index(s.At(at + 2).Value); position >= 0 && s.Has(at+1, "after") {
			position++
		}
	}
	if position < 0 || e.index(label) >= 0 || !s.At(at).IsText() {
		return nil
	}
	e.values = slices.Insert(e.values, position, &enumValue{label: label, added: &addition{s, s.At(start - 1).Value, label, e.listings}})
	if !mayUse(s.Tokens[at+1:], "", label) &&
		!slices.ContainsFunc(later, func(l *sqltext.Statement) bool { return mayUse(l.Tokens, l.Data, label) }) {
		return nil
	}
	// Values that were added earlier become spare ones too, or they would land behind this one.
	for _, value := range e.values {
		if value.added != nil {
			if err := p.useSpareValue(value); err != nil {
				return err
			}
		}
	}
	e.rewriteCreate()
	return nil
}

// useSpareValue turns a value's ADD VALUE into the renaming of a spare value.
func (p *enumPlan) useSpareValue(value *enumValue) error {
	p.spares++
	added, s := value.added, value.added.statement
	value.source, value.added = fmt.Sprintf("'tenantd spare %d'", p.spares), nil
	if s.Has(0, "do") {
		sql := fmt.Sprintf(noSpareLeft, value.source)
		p.checks = append(p.checks, sqltext.Statement{SQL: sql, Tokens: sqltext.Tokenize(sql)})
	}
	for start, label := range s.Find(addsValue) {
		if s.At(start-1).Value == added.typeName && s.At(label).Value == added.label {
			next, _ := s.Match(label, "_ before|after? _?")
			*s = s.Replace(s.At(start).Start, s.At(next-1).End, "RENAME VALUE "+value.source+" TO "+s.Source(label))
			break
		}
	}
	return hide(value.source, added.before)
}

// inlineEnumChanges turns a DO block's EXECUTE 'ALTER TYPE …' into the statement itself, which means the same.
func inlineEnumChanges(s *sqltext.Statement) {
	for i := len(s.Tokens) - 1; i > 0 && s.Has(0, "do"); i-- {
		if !s.Has(i, "execute _ ;") || !s.At(i+1).IsText() {
			continue
		}
		sql := s.At(i + 1).Value
		if inner := sqltext.Tokenize(sql).Clause(0); inner.Has(0, "create|alter type") && strings.Trim(sql[inner[len(inner)-1].End:], "; \r\n\t") == "" {
			*s = s.Replace(s.At(i).Start, s.At(i+1).End, sql[:inner[len(inner)-1].End])
		}
	}
}

// mayUse errs towards yes, since a spare value does no harm.
func mayUse(tokens sqltext.Tokens, data, label string) bool {
	return strings.Contains(data, label) || tokens.Contains(listsValues) ||
		slices.ContainsFunc(tokens, func(t sqltext.Token) bool { return t.IsText() && strings.Contains(t.Value, label) })
}

func (e *enum) rewriteCreate() {
	var sources []string
	for _, value := range e.values {
		if value.source != "" {
			sources = append(sources, value.source)
		}
	}
	s := e.created
	for _, start := range s.Find("create type") {
		if _, name, next := s.Name(start); name == e.name && s.Has(next, "as enum (") {
			for closing := range s.Tokens[next:].Find(")") {
				*s = s.Replace(s.At(next+2).End, s.At(next+closing).Start, strings.Join(sources, ", "))
				return
			}
		}
	}
}

// hide keeps a spare value out of what earlier statements do with the type's list of values.
func hide(spare string, listings []listingOf) error {
	for _, listing := range listings {
		s := listing.statement
		// A definition would keep the spare value's exclusion after the value has its name.
		hidden := s.Has(0, "insert|update|delete|select|with|do") && !s.Contains("pg_enum")
		for i := len(s.Tokens) - 1; i >= 0; i-- {
			if end, whole := s.Match(i, "enum_range ( null : : _ )"); !whole {
				hidden = hidden && !s.Has(i, listsValues)
			} else if s.At(end-2).Value == listing.name {
				from, to := s.At(i).Start, s.At(end-1).End
				*s = s.Replace(from, to, "array_remove("+s.SQL[from:to]+", "+spare+")")
			}
		}
		if !hidden {
			return fmt.Errorf("an earlier statement reads the values of %s, so a new tenant cannot be given this one in the same transaction; "+
				"write the values out in that statement", listing.name)
		}
	}
	return nil
}

// checkNewValues refuses a file that counts on a commit between adding an enum's value and using it.
// For a tenant that has the type already, only the end of a file can be such a commit.
func (m *Migration) checkNewValues(n int) error {
	s := m.Statements[n]
	for _, label := range s.Find(addsValue) {
		committed := m.autocommits
		for _, later := range m.Statements[n+1:] {
			committed = committed || later.Has(0, "commit")
			uses := slices.ContainsFunc(later.Tokens, func(t sqltext.Token) bool { return t.Kind == sqltext.String && t.Value == s.At(label).Value })
			if committed && uses && !later.Contains("alter|create type") {
				return errors.New("a new enum value cannot be used in the file that adds it; move what uses it to the next file")
			}
		}
	}
	return nil
}
