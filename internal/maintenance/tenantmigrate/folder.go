// Package tenantmigrate gives tenant schemas the application's own tables, from a folder of SQL files.
//
// [Load] reads the folders of the common migration tools, and refuses what it cannot run faithfully.
// A tenant's migrations and the record of them commit together, so a run that is killed leaves no
// file half done, and the next run does the rest.
package tenantmigrate

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/tenantd/internal/db/sqltext"
	"example.com/tenantd/internal/db/tenantschema"
)

// Migration is one file.
type Migration struct {
	// Version is nil for a repeatable file, which runs again whenever it changes.
	Version Version
	// SQL is the file without the parts that undo it.
	SQL string
	tenantschema.Script

	// key is what a tenant's record holds once it has the migration: the version, or the name and a checksum.
	key string
	// inNewSchema replaces the statements when all files run in one transaction; see [Folder.planEnums].
	inNewSchema []sqltext.Statement
	// autocommits says that the file's own tool runs it outside a transaction.
	autocommits bool
	// dependsOn names the migrations that yoyo would run first.
	dependsOn []string
}

// Folder is the application's migrations: by version, then the repeatable ones by name.
type Folder []Migration

// Load reads the migrations of a folder. It refuses, by name, a file that it cannot place in the order
// or run as its own tool would, since passing over it would leave every tenant without its tables.
func Load(dir fs.FS) (Folder, error) {
	files, err := list(dir)
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(files, inOrder)
	folder := make(Folder, len(files))
	for i, file := range files {
		if i > 0 && inOrder(files[i-1], file) == 0 {
			return nil, fmt.Errorf("%s and %s have the same version; renumber one", files[i-1].path, file.path)
		}
		if folder[i], err = read(dir, file); err != nil {
			return nil, err
		}
	}
	folder.unqualifyGenerated(dir)
	folder.shareExtensions()
	folder.findShared()
	if err := folder.check(); err != nil {
		return nil, err
	}
	if err := folder.planEnums(); err != nil {
		return nil, err
	}
	return folder, nil
}

func inOrder(a, b file) int {
	switch {
	case a.version == nil && b.version == nil:
		description := func(f file) string { return strings.ReplaceAll(stem(f.path), "_", " ") }
		return cmp.Compare(description(a), description(b))
	case a.version == nil:
		return 1
	case b.version == nil:
		return -1
	}
	return a.version.compare(b.version)
}

func read(dir fs.FS, file file) (Migration, error) {
	content, err := fs.ReadFile(dir, file.path)
	if err != nil {
		return Migration{}, err
	}
	sql := strings.TrimLeft(string(content), "\ufeff")
	if !utf8.ValidString(sql) || strings.Contains(sql, "\x00") {
		return Migration{}, fmt.Errorf("%s is not UTF-8; save it as UTF-8", file.path)
	}
	migration := Migration{Version: file.version, Script: tenantschema.Script{Name: file.path}}
	options, err := readOptions(dir, file.path)
	if err != nil {
		return Migration{}, err
	}
	if err := migration.parse(sql, options); err != nil {
		return Migration{}, err
	}
	if migration.key = file.version.String(); file.version == nil {
		migration.key = fmt.Sprintf("%s/%.8x", file.path, sha256.Sum256([]byte(strings.ReplaceAll(migration.SQL, "\r\n", "\n"))))
	}
	return migration, nil
}

// shareExtensions tells each script of all the folder's extensions, since it may use an earlier one's.
func (f Folder) shareExtensions() {
	var extensions []sqltext.Extension
	for _, migration := range f {
		for _, statement := range migration.Statements {
			for _, tokens := range statement.Executed() {
				extensions = append(extensions, tokens.Extensions()...)
			}
		}
	}
	for i := range f {
		f[i].Extensions = extensions
	}
}

func (m *Migration) refuse(line int, reason error) error {
	return fmt.Errorf("%s, line %d: %w", m.Name, line, reason)
}
