package tenantmigrate

import (
	"slices"

	"example.com/tenantd/internal/db/sqltext"
)

// findShared marks the files that plainly mean to define something for all tenants: they name another
// schema only in statements that are safe to repeat, and the folder has tables of the tenant's own.
//
// A dump can look just like that, and all tenants would share its tables. So a table counts as meant
// only if something of the tenant's own refers to it, or its file also creates such a thing.
func (f Folder) findShared() {
	hasOwnTable, referred := false, map[sqltext.Object]bool{}
	for i := range f {
		for _, s := range f[i].Statements {
			if f[i].createsOwn(s) {
				hasOwnTable = hasOwnTable || s.Has(0, createsTable)
				for at := range s.Tokens {
					schema, name, _ := s.Name(at)
					referred[sqltext.Object{Schema: schema, Name: name}] = true
				}
			}
		}
	}
	for i := range f {
		m := &f[i]
		outside := slices.DeleteFunc(slices.Clone(m.Statements), func(s sqltext.Statement) bool {
			return !slices.ContainsFunc(s.Executed(), func(tokens sqltext.Tokens) bool { return m.otherPlace(tokens) != "" })
		})
		mixed := slices.ContainsFunc(m.Statements, func(s sqltext.Statement) bool { return m.createsOwn(s) && s.Has(0, createsTable) })
		inDoubt := slices.ContainsFunc(outside, func(s sqltext.Statement) bool {
			repeatable := !s.Has(0, "drop") && (s.Has(0, "create or replace") || s.Contains("if not exists") || s.Contains("exception when"))
			return !repeatable || s.Contains(createsTable) && !mixed &&
				slices.ContainsFunc(s.Created(), func(o sqltext.Object) bool { return !referred[o] })
		})
		m.Shared = m.Shared || hasOwnTable && len(outside) > 0 && !inDoubt
	}
}

const createsTable = "create unlogged? table"

func (m *Migration) createsOwn(s sqltext.Statement) bool {
	return s.Has(0, "create") && m.otherPlace(s.Tokens) == ""
}
