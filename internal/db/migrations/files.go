package migrations

import (
	"embed"
	"fmt"
	"strconv"
	"strings"
)

//go:embed sql/*.sql
var embedded embed.FS

// file is one migration.
type file struct {
	name    string
	version int
	sql     string
}

// load returns the migrations in order.
func load() ([]file, error) {
	entries, err := embedded.ReadDir("sql")
	if err != nil {
		return nil, err
	}
	files := make([]file, len(entries))
	for i, entry := range entries {
		number, _, _ := strings.Cut(entry.Name(), "_")
		version, err := strconv.Atoi(number)
		if err != nil || i > 0 && version <= files[i-1].version {
			return nil, fmt.Errorf("the migration %s does not start with a number of its own", entry.Name())
		}
		sql, err := embedded.ReadFile("sql/" + entry.Name())
		if err != nil {
			return nil, err
		}
		files[i] = file{name: entry.Name(), version: version, sql: string(sql)}
	}
	return files, nil
}
