package tenantmigrate

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.com/tenantd/internal/db/sqltext"
	"example.com/tenantd/internal/db/tenantschema"
)

const (
	ownTransaction = "tenantd runs each file in a transaction, which the file cannot undo or configure; remove the statement"
	noConcurrently = "CONCURRENTLY cannot run in a transaction; remove the word. For a large table, " +
		"add IF NOT EXISTS or IF EXISTS, and run the concurrent form by hand first"
	wholeDatabase = "this concerns the whole database, not one tenant; remove it, and run it once by hand"
)

// forbidden are the statements that cannot be part of a tenant's transaction.
var forbidden = []struct{ pattern, reason string }{
	{"abort", ownTransaction},
	{"prepare transaction", ownTransaction},
	{"commit|rollback prepared", ownTransaction},
	{"set local|session? transaction isolation|deferrable|not|snapshot", ownTransaction},
	{"discard all", ownTransaction},
	{"create|drop unique? index concurrently", noConcurrently},
	{"reindex _ concurrently", noConcurrently},
	{"reindex schema|database|system", "this cannot run in a transaction; reindex each table"},
	{"vacuum", "VACUUM cannot run in a transaction; remove it, or use ANALYZE"},
	{"create|drop database|tablespace|subscription", wholeDatabase},
	{"alter system", wholeDatabase},
	{"deallocate prepare? all", "this would take away tenantd's own prepared statements; remove it"},
}

// check refuses the first statement that cannot run for a tenant, and leaves out those that have no part to play.
func (f Folder) check() error {
	for i := range f {
		m := &f[i]
		if err := f.checkOrder(i); err != nil {
			return err
		}
		m.Statements = slices.DeleteFunc(m.Statements, isNeedless)
		for n, statement := range m.Statements {
			if err := m.checkStatement(n); err != nil {
				return m.refuse(statement.Line, err)
			}
			if statement.Has(0, "commit|end") {
				m.Statements[n] = commit(statement.Line)
			}
		}
	}
	return nil
}

// isNeedless picks BEGIN, and what generators write although it changes nothing, and which would
// fail on an older server or for a role that owns less.
func isNeedless(s sqltext.Statement) bool {
	schema, createsSchema := s.Match(0, "create schema if? not? exists?")
	return s.Has(0, "begin") && !s.Contains("create|alter|drop|insert|update|delete|select") || s.Has(0, "start transaction") ||
		s.Has(0, "comment on extension") || s.Has(0, "set transaction_timeout = 0") ||
		createsSchema && len(s.Tokens) == schema+1 && slices.Contains([]string{"public", tenantschema.SchemaPlaceholder}, s.At(schema).Value)
}

func (f Folder) checkOrder(i int) error {
	if i > 0 && checkpoint.MatchString(f[i].SQL) {
		return fmt.Errorf("%s is an Atlas checkpoint, which repeats the files before it; remove it", f[i].Name)
	}
	for _, later := range f[i+1:] {
		if slices.Contains(f[i].dependsOn, stem(later.Name)) {
			return fmt.Errorf("%s depends on %s, which has a higher version; renumber one", f[i].Name, later.Name)
		}
	}
	return nil
}

func (m *Migration) checkStatement(n int) error {
	s := m.Statements[n]
	for _, rule := range forbidden {
		if s.Has(0, rule.pattern) {
			return errors.New(rule.reason)
		}
	}
	switch {
	case s.Has(0, "rollback") && !s.Contains("to"):
		return errors.New(ownTransaction)
	case s.Has(0, "begin"), s.Has(0, "commit|end") && s.Contains("create|alter|drop|insert|update|delete|select"):
		return errors.New("a semicolon is missing after " + s.Source(0))
	case s.Has(0, "alter table") && s.Contains("detach partition") && s.Has(len(s.Tokens)-1, "concurrently"):
		return errors.New(noConcurrently)
	case s.Has(0, "do") && s.Contains(";|begin|then|loop commit|rollback ;"):
		return errors.New("a DO block cannot end the transaction here; remove its COMMIT or ROLLBACK")
	case setsOtherThan(s, "standard_conforming_strings", "on", "true"):
		return errors.New("tenantd reads strings by the standard's rules; remove this, and write E'…' where a backslash escapes")
	case setsOtherThan(s, "client_encoding", "utf8", "utf-8", "unicode", "sql_ascii"):
		return errors.New("tenantd sends every file as UTF-8; remove this")
	}
	return m.checkPlace(n)
}

func setsOtherThan(s sqltext.Statement, setting string, values ...string) bool {
	value, sets := s.Match(0, "set local|session? "+setting+" =|to")
	return sets && !s.Has(value, "default") && !slices.Contains(values, strings.ToLower(s.At(value).Value))
}
