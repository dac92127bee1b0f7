package tenantmigrate

import (
	"io/fs"
	"path"
	"slices"
	"strings"
)

// unqualifyGenerated removes the "public". that Prisma and Drizzle write before names, although the
// developer chose no schema. It stays on a name that the folder does not create, such as a shared table's.
func (f Folder) unqualifyGenerated(dir fs.FS) {
	_, err := fs.Stat(dir, "meta/_journal.json")
	isDrizzle := err == nil || slices.ContainsFunc(f, func(m Migration) bool { return strings.Contains(m.SQL, "--> statement-breakpoint") })
	own := map[string]bool{}
	for _, m := range f {
		for _, statement := range m.Statements {
			for _, object := range statement.Created() {
				own[object.Name] = own[object.Name] || !m.Shared
			}
		}
	}
	for _, m := range f {
		if m.Shared || !isDrizzle && path.Base(m.Name) != "migration.sql" {
			continue
		}
		for n, s := range m.Statements {
			for i := len(s.Tokens) - 3; i >= 0; i-- {
				if s.Source(i) == `"public"` && s.Has(i+1, ". _") && own[s.At(i+2).Value] {
					s = s.Replace(s.At(i).Start, s.At(i+2).Start, "")
				}
			}
			m.Statements[n] = s
		}
	}
}
