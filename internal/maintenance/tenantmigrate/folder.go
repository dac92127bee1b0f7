// Package tenantmigrate gives tenant schemas the application's own tables, from a folder of SQL files.
//
// A tenant's migrations and the record of them commit together, so a run that is killed leaves each
// tenant either done or untouched, and the next run does the rest.
package tenantmigrate

import (
	"errors"
	"fmt"
	"io/fs"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"example.com/tenantd/internal/db/tenantschema"
)

var (
	// fileName admits the names that goose, dbmate, golang-migrate and Flyway use.
	fileName = regexp.MustCompile(`(?i)^v?(\d{1,18})([_-].*|\.up)?\.sql$`)
	// downSection starts the part of a goose or dbmate file that undoes the rest.
	downSection = regexp.MustCompile(`(?im)^[ \t]*--[ \t]*(\+goose[ \t]+down|migrate:down)\b`)
)

// Migration is one file.
type Migration struct {
	Version int
	tenantschema.Script
}

// Folder is the application's migrations, in the order of their versions.
type Folder []Migration

// Load reads the SQL files of a folder. It refuses one that it cannot place in the order, since
// passing over it would leave every tenant without its tables.
func Load(dir fs.FS) (Folder, error) {
	entries, err := fs.ReadDir(dir, ".")
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, failure.Err // Its path is only ".".
	} else if err != nil {
		return nil, err
	}
	var folder Folder
	names := map[int]string{}
	for _, entry := range entries {
		name, lower := entry.Name(), strings.ToLower(entry.Name())
		if !strings.HasSuffix(lower, ".sql") || strings.HasSuffix(lower, ".down.sql") || strings.HasPrefix(name, ".") {
			continue
		}
		migration, err := read(dir, name)
		if err != nil {
			return nil, err
		}
		if other, taken := names[migration.Version]; taken {
			return nil, fmt.Errorf("%s and %s have the same version; renumber one", other, name)
		}
		names[migration.Version], folder = name, append(folder, migration)
	}
	slices.SortFunc(folder, func(a, b Migration) int { return a.Version - b.Version })
	return folder, nil
}

func read(dir fs.FS, name string) (Migration, error) {
	parts := fileName.FindStringSubmatch(name)
	if parts == nil {
		return Migration{}, fmt.Errorf("%s has no version; name it like 001_products.sql", name)
	}
	version, _ := strconv.Atoi(parts[1]) // Eighteen digits always fit.
	content, err := fs.ReadFile(dir, name)
	if err != nil {
		return Migration{}, err
	}
	sql := strings.TrimPrefix(string(content), "\ufeff")
	if !utf8.ValidString(sql) || strings.Contains(sql, "\x00") {
		return Migration{}, fmt.Errorf("%s is not UTF-8; save it as UTF-8", name)
	}
	if down := downSection.FindStringIndex(sql); down != nil {
		sql = sql[:down[0]]
	}
	return Migration{version, tenantschema.Script{Name: name, SQL: sql}}, nil
}

// without returns the migrations whose versions are not in the sorted list.
func (f Folder) without(versions []int) Folder {
	var rest Folder
	for _, migration := range f {
		if _, applied := slices.BinarySearch(versions, migration.Version); !applied {
			rest = append(rest, migration)
		}
	}
	return rest
}
