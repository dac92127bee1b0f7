package tenantmigrate

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"strings"
)

var (
	// undoName is a file that takes a migration back: golang-migrate's and sqlx's, yoyo's, Postgrator's, Flyway's.
	undoName       = regexp.MustCompile(`(?i)\.(down|rollback)\.sql$|^\d+\.undo\.|^u\d+([._]\d+)*(__.*)?\.sql$`)
	repeatableName = regexp.MustCompile(`(?i)^r__.+\.sql$`)
	baselineName   = regexp.MustCompile(`(?i)^b\d+([._]\d+)*__`)
	// upName is the migration in a folder of its own: Prisma's and Drizzle's, Diesel's.
	upName = regexp.MustCompile(`(?i)^(migration|up)\.sql$`)
	// otherLanguage is a file that could be a migration, but not one that tenantd can run.
	otherLanguage = regexp.MustCompile(`(?i)\.(go|rb|py|php|[cm]?[jt]s|coffee|java|kt|scala|groovy|clj|edn|cs|exs|rs|swift|sh|ps1|pl|` +
		`fizz|hcl|psql|pgsql|ddl|sql\.(gz|zip|j2|jinja2?|te?mpl|tpl|erb))$`)
	// codeVersion finds the versions that only such tools use: Alembic's, SeaORM's and Yii's, Doctrine's.
	codeVersion = regexp.MustCompile(`^([0-9a-f]{12}_|m\d{6,}_|Version\d+)`)
	changelog   = regexp.MustCompile(`(?i)\.(xml|ya?ml|json)$`)
	// retiredFolder holds files that are kept but not to be run.
	retiredFolder = regexp.MustCompile(`(?i)^_|(^|[^a-z])(archived?s?|old|legacy|retired|squashed|obsolete|deprecated|unused|disabled|` +
		`backups?|bak|drafts?|downs?|undo|rollbacks?|reverts?|seeds?|fixtures|tests?|testdata|examples?|docs?|node_modules)($|[^a-z])`)
)

// file is a migration that has not been read yet.
type file struct {
	path string
	// version is nil for a repeatable file.
	version Version
}

// listing sorts a folder's entries into migrations, and things that are safe to pass over.
type listing struct {
	dir   fs.FS
	files []file
	// suspect is the first file that was passed over, but that suggests a mistake if there is no migration at all.
	suspect error
}

func list(dir fs.FS) ([]file, error) {
	l := listing{dir: dir}
	if err := l.each(".", l.top); err != nil {
		return nil, err
	} else if len(l.files) == 0 {
		return nil, l.suspect
	}
	return l.files, nil
}

// each visits the entries of a folder that are not hidden. It follows links.
func (l *listing) each(folder string, visit func(name string, isDir bool) error) error {
	entries, err := fs.ReadDir(l.dir, folder)
	if failure, ok := errors.AsType[*fs.PathError](err); ok && folder == "." {
		return failure.Err // Its path is only ".".
	} else if err != nil {
		return err
	}
	for _, entry := range entries {
		if strings.HasPrefix(entry.Name(), ".") || entry.Name() == "lost+found" {
			continue
		}
		name := path.Join(folder, entry.Name())
		info, err := fs.Stat(l.dir, name)
		if err := visit(name, err == nil && info.IsDir()); err != nil {
			return err
		}
	}
	return nil
}

func (l *listing) top(name string, isDir bool) error {
	version := versionOf(stem(name))
	switch {
	case isDir && !strings.HasPrefix(name, "_"):
		return l.subfolder(name)
	case isDir, undoName.MatchString(name):
	case !isSQL(name):
		return l.other(name)
	case version != nil, repeatableName.MatchString(name):
		l.files = append(l.files, file{name, version})
	case baselineName.MatchString(name):
		return fmt.Errorf("%s is a Flyway baseline, which only new schemas may run; remove it, or let it replace the files up to its version as a V file", name)
	case strings.EqualFold(name, "current.sql"):
		return fmt.Errorf("%s has no version; for graphile-migrate, use its folder named committed", name)
	default:
		return fmt.Errorf("%s has no version; name it like 001_products.sql, or move it out of the folder", name)
	}
	return nil
}

// subfolder takes a folder that is one migration, and refuses any other that has migrations in it.
func (l *listing) subfolder(folder string) error {
	version, retired := versionOf(folder), retiredFolder.MatchString(folder)
	return l.each(folder, func(name string, isDir bool) error {
		switch base := path.Base(name); {
		case !isDir && version != nil && upName.MatchString(base):
			l.files = append(l.files, file{name, version})
		case !isDir && version != nil && (strings.EqualFold(base, "down.sql") || undoName.MatchString(base)):
		case retired && version == nil && !upName.MatchString(base):
		case !isDir && version != nil && otherLanguage.MatchString(base):
			return notSQL(name)
		default:
			return l.nested(name, isDir)
		}
		return nil
	})
}

func (l *listing) nested(name string, isDir bool) error {
	const maxDepth = 8 // Links can form a loop.
	base := path.Base(name)
	unread := fmt.Errorf("%s is in a subfolder, where only VERSION_name/migration.sql and up.sql are read; "+
		"move it up, use that subfolder as the folder, or start the subfolder's name with _ to leave it out", name)
	switch {
	case isDir && strings.Count(name, "/") < maxDepth && !retiredFolder.MatchString(base):
		return l.each(name, l.nested)
	case isDir, undoName.MatchString(base):
	case !isSQL(base):
		return l.other(name)
	case versionOf(stem(base)) != nil, repeatableName.MatchString(base), upName.MatchString(base), versionOf(path.Dir(name)) != nil:
		return unread
	default:
		l.suspect = cmp.Or(l.suspect, unread)
	}
	return nil
}

// other refuses a migration in another language, and passes over the likes of README.md and embed.go.
func (l *listing) other(name string) error {
	switch base := path.Base(name); {
	case strings.HasSuffix(base, "_test.go"):
	case otherLanguage.MatchString(base) && (versionOf(stem(base)) != nil || codeVersion.MatchString(base) || strings.HasPrefix(base, "R__")):
		return notSQL(name)
	case otherLanguage.MatchString(base) && base != "embed.go":
		l.suspect = cmp.Or(l.suspect, notSQL(name))
	case changelog.MatchString(base):
		content, err := fs.ReadFile(l.dir, name)
		if strings.Contains(string(content), "databaseChangeLog") && strings.Contains(string(content), "changeSet") {
			return notSQL(name)
		}
		return err
	}
	return nil
}

func notSQL(name string) error {
	return fmt.Errorf("%s is not a .sql file, and tenantd runs only those; put the SQL that it produces in its place", name)
}

func isSQL(name string) bool { return strings.EqualFold(path.Ext(name), ".sql") }

func stem(name string) string { return strings.TrimSuffix(name, path.Ext(name)) }
