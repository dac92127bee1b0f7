package roster

import (
	"maps"
	"regexp"
	"slices"

	"github.com/agnivade/levenshtein"

	"example.com/tenantd/internal/base/sheet"
)

var (
	// unrelated are real headings that only happen to be close to a known one.
	unrelated = wordSet(`state rut nickname middlename orgname teamname hostname usertype userid uid url zip upc
		number numero hombre correlativo estudio estudios rate rule pole main sale same game mobile note code
		primaryphone createdat updatedat invitedat lastsignin lastlogin secondemail homeemail`)
	// telling are the words that suggest a status, a role or a password.
	telling = wordSet(`active inactive activated deactivated deactivation status enabled disabled suspended blocked banned locked
		deleted deletion archived terminated termination leaver employed role roles password pass pwd hash
		activo activos activa inactivo estado estatus situacion vigente vigencia habilitado baja cese finiquito rol perfil clave contrasena`)
	// qualifying are the words that make such a heading about something else, as in "Last active".
	qualifying = wordSet(`last days marital change changed reset token expires policies strong limit verification ultimo ultima civil`)
	// withOwnStatus are the things that can be disabled or inactive while their person is not.
	withOwnStatus = wordSet(`billing sync sso mfa 2fa 2sv`)

	headingWord   = regexp.MustCompile(`\p{Lu}?[\p{Ll}\p{M}\d]+|[\p{Lu}\p{M}\d]+`)
	knownHeadings = slices.Sorted(maps.Keys(headings))
)

// doubtAbout says why an unknown column cannot simply be skipped, or returns "". Skipping a status
// would leave a leaver active.
func doubtAbout(c *column, rows []sheet.Row) string {
	if field := misspelt(c.key); field != "" {
		return "may be a misspelling of " + field
	}
	tells, isQualified := false, false
	for _, word := range headingWord.FindAllString(c.heading[:min(len(c.heading), maxHeading)], -1) {
		if word = fold(word); withOwnStatus[word] {
			return ""
		}
		tells = tells || telling[word] || isNear(word, "active") || isNear(word, "status")
		isQualified = isQualified || qualifying[word]
	}
	for _, row := range rows {
		switch cell := sheet.Trim(row.Cell(c.index)); {
		case cell == "" || databaseMarks[cell]:
		case tells && !isQualified:
			return "its heading suggests a status, a role or a password"
		case saysInactive(cell):
			return "its values suggest a status"
		}
	}
	return ""
}

// misspelt returns the field of a known heading that an unknown one is close to, or "".
func misspelt(key string) string {
	if key == "" || unrelated[key] {
		return ""
	}
	field, best := "", 0
	for _, known := range knownHeadings {
		if !isNear(key, known) || headings[known].rank == lastResort {
			continue
		}
		if distance := levenshtein.ComputeDistance(key, known); field == "" || distance < best {
			field, best = headings[known].field, distance
		}
	}
	return field
}

// isNear allows one slip, or two in a long word. Two swapped letters are one slip.
func isNear(word, known string) bool {
	const long = 7
	distance := levenshtein.ComputeDistance(word, known)
	return distance <= 1 || (distance == 2 && (len(known) >= long || sortedLetters(word) == sortedLetters(known)))
}

func sortedLetters(word string) string { return string(slices.Sorted(slices.Values([]rune(word)))) }
