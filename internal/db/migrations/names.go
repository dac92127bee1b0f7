package migrations

import (
	"regexp"
	"slices"
	"strings"

	"example.com/tenantd/internal/db/postgres"
)

// These patterns read only this package's own SQL. A test compares what they find with what
// PostgreSQL creates, so a form that they miss cannot go unnoticed.
var (
	commentOrString = regexp.MustCompile(`--.*|'[^']*'`)
	createsObject   = regexp.MustCompile(`(?i)\bCREATE\s+(?:UNIQUE\s+|UNLOGGED\s+|OR REPLACE\s+|MATERIALIZED\s+)?` +
		`(?:TABLE|INDEX|SEQUENCE|VIEW|TYPE|DOMAIN)\s+(?:IF NOT EXISTS\s+)?(\w+)`)
	definesTable = regexp.MustCompile(`(?is)\b(?:CREATE|ALTER)\s+(?:UNLOGGED\s+)?TABLE\s+(?:IF NOT EXISTS\s+)?(\w+)\s*\(?([^;]*)`)
	// tableElement is a column or a constraint, up to the next comma outside brackets.
	tableElement = regexp.MustCompile(`(?i)\s*(?:ADD\s+(?:COLUMN\s+)?)?((\w+)(?:\([^()]*\)|[^,])*)`)
	hasSequence  = regexp.MustCompile(`(?i)\bAS IDENTITY\b|\s(?:big|small)?serial\b`)
	hasIndex     = regexp.MustCompile(`(?i)(?:\bCONSTRAINT\s+(\w+)\s+)?\b(PRIMARY KEY|UNIQUE)\b\s*(?:\(([^)]*)\))?`)
	listComma    = regexp.MustCompile(`\s*,\s*`)
)

var versionTableNames = namesIn(createVersionTable)

// allNames lists every name that an installation has in its schema.
func allNames(files []file) []string {
	return slices.Concat(namesOf(files), versionTableNames, []string{postgres.TwoPhaseTable})
}

func namesOf(files []file) (names []string) {
	for _, file := range files {
		names = append(names, namesIn(file.sql)...)
	}
	return names
}

// namesIn lists the tables, indexes, sequences and types that sql creates, with those that
// PostgreSQL names by itself.
func namesIn(sql string) (names []string) {
	sql = commentOrString.ReplaceAllString(sql, "")
	for _, object := range createsObject.FindAllStringSubmatch(sql, -1) {
		names = append(names, object[1])
	}
	for _, table := range definesTable.FindAllStringSubmatch(sql, -1) {
		for _, element := range tableElement.FindAllStringSubmatch(table[2], -1) {
			names = append(names, impliedNames(table[1], element[2], element[1])...)
		}
	}
	return names
}

func impliedNames(table, column, definition string) (names []string) {
	if hasSequence.MatchString(definition) {
		names = append(names, table+"_"+column+"_seq")
	}
	for _, index := range hasIndex.FindAllStringSubmatch(definition, -1) {
		switch name, kind, columns := index[1], index[2], index[3]; {
		case name != "":
			names = append(names, name)
		case !strings.EqualFold(kind, "UNIQUE"):
			names = append(names, table+"_pkey")
		case columns != "":
			names = append(names, table+"_"+listComma.ReplaceAllString(columns, "_")+"_key")
		default:
			names = append(names, table+"_"+column+"_key")
		}
	}
	return names
}
