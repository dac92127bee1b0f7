package tenantmigrate

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.com/tenantd/internal/db/sqltext"
	"example.com/tenantd/internal/db/tenantschema"
)

const ifShared = ", or add the line -- tenantd:shared if all tenants are meant to share it"

// checkPlace refuses a statement that plainly leaves the tenant's schema. What only shows when it runs
// is caught by [tenantschema.Schema.RunScripts].
func (m *Migration) checkPlace(n int) error {
	s := m.Statements[n]
	followed := slices.ContainsFunc(m.Statements[n+1:], func(next sqltext.Statement) bool { return !next.Has(0, "set|reset|commit|end") })
	if followed && leavesPath(s) {
		return errors.New("this takes the search_path away from the tenant's schema; remove it, " +
			"and in a file from pg_dump also the schema's name before each table, type and function")
	}
	for i, tokens := range s.Executed() {
		for _, extension := range tokens.Extensions() {
			if extension.Schema == tenantschema.SchemaPlaceholder || extension.Schema == "" && i > 0 {
				return errors.New("this would put the extension in one tenant's schema; create it with SCHEMA public")
			}
		}
		if len(commands(tokens, "drop extension")) > 0 {
			return errors.New("all tenants share the extension; remove this, and run it by hand when none needs it")
		}
		if place := m.otherPlace(tokens); place != "" && !m.Shared {
			return fmt.Errorf("%s is outside the tenant's schema; leave out the schema%s", place, ifShared)
		}
	}
	return nil
}

// commands returns the index after each match of a pattern that starts a statement, also inside a DO block.
func commands(tokens sqltext.Tokens, pattern string) (after []int) {
	for start, next := range tokens.Find(pattern) {
		if start == 0 || tokens.Has(0, "do") && tokens.Has(start-1, ";|begin|then|else|loop") {
			after = append(after, next)
		}
	}
	return after
}

func leavesPath(s sqltext.Statement) bool {
	if first, ok := s.Match(0, "set local|session? search_path|schema =|to?"); ok {
		return s.At(first).Value != tenantschema.SchemaPlaceholder
	}
	if setting, ok := s.Match(0, "select pg_catalog? .? set_config ("); ok && s.At(setting).Value == "search_path" && s.Has(setting+1, ", _ ,") {
		value := s.At(setting + 2)
		return value.IsText() && !strings.HasPrefix(strings.TrimLeft(value.Value, `"`), tenantschema.SchemaPlaceholder)
	}
	return s.Has(0, "reset search_path|all")
}

func isOtherSchema(schema string) bool {
	return schema != "" && schema != "pg_temp" && schema != tenantschema.SchemaPlaceholder
}

// otherPlace describes the first thing that the tokens define in a schema of their own choosing.
func (m *Migration) otherPlace(tokens sqltext.Tokens) string {
	for _, object := range tokens.Defined() {
		if isOtherSchema(object.Schema) {
			return object.Schema + "." + object.Name
		}
	}
	for _, next := range commands(tokens, "create|drop schema if? not? exists?") {
		name := tokens.At(next)
		forExtension := tokens.Has(next-3, "if not exists") &&
			(name.Value == "public" || slices.ContainsFunc(m.Extensions, func(e sqltext.Extension) bool { return e.Schema == name.Value }))
		if name.IsName() && !forExtension {
			return "the schema " + name.Value
		}
	}
	for _, start := range commands(tokens, "alter") {
		clause := tokens.Clause(start)
		for _, next := range clause.Find("set schema") {
			if name := clause.At(next); name.IsName() && isOtherSchema(name.Value) {
				return "the schema " + name.Value
			}
		}
	}
	return ""
}
