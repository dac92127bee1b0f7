package tenantmigrate

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"strings"

	"example.com/tenantd/internal/db/sqltext"
)

// directive is a comment that makes another tool do something that tenantd does not.
type directive struct {
	comment *regexp.Regexp
	reason  string
}

var (
	directives = []directive{
		{comment(`\+goose\s+envsub\s+on`), "tenantd does not fill in environment variables; write the values out"},
		{comment(`atlas:delimiter\s`), "statements end with a semicolon here; remove the directive and its delimiters"},
		{comment(`checks?\S*\.sql --`), "tenantd does not run Atlas's checks; write them as a DO block that raises an exception"},
		{comment(`!\s*include\s|atlas:import\s`), "tenantd does not include files; put the file's SQL here"},
	}
	liquibaseDirectives = []directive{
		{comment(`changeset\s.*\b(runAlways|runOnChange):"?true`), "a changeset runs only once here; move it to a repeatable file, named like R__views.sql"},
		{comment(`changeset\s.*\b(failOnError:"?false|ignore:"?true|runWith:|context(Filter)?:"?@)|preconditions?[\s-]|ignoreLines:`),
			"tenantd runs every changeset, on no condition; remove the condition or the changeset, or write it as a DO block"},
		{comment(`changeset\s.*\bendDelimiter:"?[^;"\s]`), "statements end with a semicolon here; remove endDelimiter and its delimiters"},
		{comment(`property\s+\w+[:=]|include(All)?\s+(file|path):`), "tenantd has no properties or includes; write the SQL out"},
	}
	liquibaseHeader = regexp.MustCompile(`(?i)^\s*--\s*liquibase\s+formatted`)
	databaseList    = comment(`changeset\s.*\bdbms:"?([\w,!]+)`)
	checkpoint      = regexp.MustCompile(`(?m)^--\s*atlas:checkpoint\b`)

	flywayName  = regexp.MustCompile(`^(V[\d._]+|R)__`)
	placeholder = regexp.MustCompile(`\$\{[\w.:-]+\}`)
	goTemplate  = regexp.MustCompile(`\{\{-?\s*(\.\w|template |env |install_snapshot ).*?\}\}`)
	braces      = regexp.MustCompile(`^\$?\{[^}\r\n]*\}*`)
	variable    = regexp.MustCompile(`^:(['"]\w+['"]|[A-Za-z_]\w*)`)

	optionOff   = regexp.MustCompile(`(?m)^\s*(placeholderReplacement|executeInTransaction|run_in_transaction)\s*=\s*false`)
	conditional = regexp.MustCompile(`(?m)^\s*shouldExecute\s*=\s*[^t\s]`)
)

func isLiquibase(file string) bool { return liquibaseHeader.MatchString(file) }

func checkDirective(comment, file string) error {
	known := directives
	if isLiquibase(file) {
		known = liquibaseDirectives
		if list := databaseList.FindStringSubmatch(strings.ToLower(comment)); list != nil && !includesPostgres(list[2]) {
			return errors.New("this changeset is not for PostgreSQL; remove it")
		}
	}
	for _, d := range known {
		if d.comment.MatchString(comment) {
			return errors.New(d.reason)
		}
	}
	return nil
}

// includesPostgres reads a list such as "h2,postgresql" or "!oracle".
func includesPostgres(list string) bool {
	onlyExclusions := strings.Count(list, "!") == strings.Count(list, ",")+1
	return !strings.Contains(list, "!postgresql") && (strings.Contains(list, "postgresql") || list == "all" || onlyExclusions)
}

// fileOptions are what a file's name, and Flyway's or Diesel's settings beside it, say about it.
type fileOptions struct{ placeholders, autocommits bool }

func readOptions(dir fs.FS, name string) (fileOptions, error) {
	options, beside := fileOptions{placeholders: flywayName.MatchString(name)}, name+".conf"
	if path.Dir(name) != "." {
		beside = path.Join(path.Dir(name), "metadata.toml")
	}
	settings, err := fs.ReadFile(dir, beside)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return options, err
	}
	if conditional.Match(settings) {
		return options, fmt.Errorf("%s has shouldExecute, but tenantd runs every file; remove the setting or the migration", beside)
	}
	for _, option := range optionOff.FindAllSubmatch(settings, -1) {
		if string(option[1]) == "placeholderReplacement" {
			options.placeholders = false
		} else {
			options.autocommits = true
		}
	}
	return options, nil
}

// checkTemplates refuses what another tool would fill in. Within a string that counts only in a file
// of that tool, since an application's data may have the same braces.
func checkTemplates(statement sqltext.Statement, file string, options fileOptions) error {
	if found := placeholder.FindString(statement.SQL); found != "" && options.placeholders {
		return fmt.Errorf("tenantd has no value for the placeholder %s; write the value out, "+
			"or if it is plain text, put placeholderReplacement=false in a .sql.conf file of the same name", found)
	}
	found, brackets := goTemplate.FindString(statement.SQL), 0
	if found != "" && !strings.Contains(file, "---- create above / drop below ----") {
		found = ""
	}
	for i, token := range statement.Tokens {
		if token.Kind != sqltext.Symbol || found != "" {
			continue
		}
		rest := statement.SQL[token.Start:]
		switch token.Value {
		case "[":
			brackets++
		case "]":
			brackets--
		case "{", "$":
			found = braces.FindString(rest)
		case ":":
			// A colon is SQL in a cast, in an array's slice, and after a key of JSON_OBJECT.
			if brackets == 0 && !statement.Has(i-1, ":") && !statement.Contains("json_object|json_objectagg") {
				found = variable.FindString(rest)
			}
		}
	}
	if found != "" {
		return fmt.Errorf("tenantd has no value for the placeholder %s; write the value out", found)
	}
	return nil
}
