package roster

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"example.com/tenantd/internal/base/sheet"
)

var (
	// notMisspellings are real headings that only happen to be close to a known one.
	notMisspellings = wordSet(`state rut nickname orgname teamname hostname usertype userid uid url zip upc activated
		number numero hombre correlativo estudio estudios rate rule pole main sale same game mobile note code
		interno externo patron material materia pattern maidenname
		primaryphone createdat updatedat activatedat invitedat lastsignin lastlogin secondemail homeemail`)
	// fieldWords suggest a status, a role, a password or a surname, whatever the column holds.
	fieldWords = wordSet(`active inactive deactivated deactivation status enabled disabled suspended suspension blocked banned locked
		deleted deletion archived terminated termination leaver employed role roles password passwd pass pwd hash surname
		activo activos activa inactivo estado estatus situacion vigente vigencia habilitado baja cese finiquito desvinculacion
		rol perfil clave contrasena apellido apellidos paterno materno`)
	// leavingWords suggest a status above dates, or above yes and no. So do the inactive [states].
	leavingWords = wordSet(`end ended exit leaving departure resignation separation offboarding
		fin termino terminacion egreso salida retiro renuncia despido`)
	// otherTopicWords make a heading about something else, as in "Last active".
	otherTopicWords = wordSet(`last days marital change changed reset token expires policies strong limit verification ultimo ultima civil`)
	// featureWords name what can be switched off while its person stays.
	featureWords = wordSet(`billing sync sso mfa 2fa 2sv`)

	lastDayHeading  = regexp.MustCompile(`last(work|working)?(day|date)(of\w+|worked)?$|ultimodia`)
	accessHeading   = regexp.MustCompile(`^((has|tiene)?(access|acceso)|can(log|sign)in|current(employee)?)$`)
	passwordHeading = regexp.MustCompile(`passw|pwd|^pass$|clave|contrasena`)

	headingWord   = regexp.MustCompile(`\p{Lu}?[\p{Ll}\p{M}\d]+|[\p{Lu}\p{M}\d]+`)
	someDate      = regexp.MustCompile(`\d{4}|\d[-/.](\d\d?|\pL{3})[-/.]\d\d`)
	knownHeadings = slices.Sorted(maps.Keys(headings))
)

// hints are what the words of an unknown heading suggest.
type hints struct {
	field   bool // whatever the column holds
	state   bool // if it holds yes or no
	leaving bool // if it holds yes, no or a date
	feature bool
}

func hintsOf(c *column) (h hints) {
	h.state, h.leaving = accessHeading.MatchString(c.key), hasInactiveState(c.key)
	for _, word := range wordsOf(c.heading) {
		active, isState := states[word]
		h.field = h.field || fieldWords[word] || isNear(word, "active") || isNear(word, "status")
		h.state = h.state || isState
		h.leaving = h.leaving || leavingWords[word] || (isState && !active)
	}
	// A note does not change the topic: "Active (last review)" is a status.
	topic, _, _ := strings.Cut(c.heading, "(")
	isOtherTopic := false
	for _, word := range wordsOf(topic) {
		isOtherTopic = isOtherTopic || otherTopicWords[word]
		h.feature = h.feature || featureWords[word]
	}
	if isOtherTopic || h.feature {
		h = hints{feature: h.feature}
	}
	h.leaving = h.leaving || lastDayHeading.MatchString(c.key)
	return h
}

// wordsOf splits a heading at spaces, punctuation and capitals, and spells each word as [fold] does.
func wordsOf(heading string) []string {
	words := headingWord.FindAllString(heading[:min(len(heading), maxHeading)], -1)
	for i, word := range words {
		words[i] = fold(word)
	}
	return words
}

// hasInactiveState finds a state that is plural or joined to other words, as in ACCOUNTDISABLED.
func hasInactiveState(key string) bool {
	const shortest = 7 // A shorter one is part of other words by chance.
	for state, active := range states {
		if !active && len(state) >= shortest && strings.Contains(key, state) {
			return true
		}
	}
	return false
}

// doubtAbout says why an unknown column cannot simply be skipped, or returns "". Skipping a status
// would leave a leaver active.
func doubtAbout(c *column, table *sheet.Table) string {
	if field := misspelt(c.key); field != "" {
		return "may be a misspelling of " + field
	}
	h := hintsOf(c)
	for _, row := range table.Rows {
		cell := strings.TrimPrefix(sheet.Trim(row.Cell(c.index)), "'")
		isUncalculated := table.Kind(row, c.index) == sheet.Uncalculated
		switch {
		case !isUncalculated && (cell == "" || databaseMarks[cell]):
		case h.field:
			return "its heading suggests a status, a role, a password or a surname"
		case (h.state || h.leaving) && (isUncalculated || isYesOrNo(cell)), h.leaving && someDate.MatchString(cell):
			return "may say who has left"
		case saysInactive(cell) && (!h.feature || !switchedOff[fold(cell)]):
			return "its values suggest a status"
		}
	}
	return ""
}

// isYesOrNo also takes a mark such as X or ✓ for an answer.
func isYesOrNo(cell string) bool {
	_, isTruth := truths[strings.ToLower(cell)]
	return isTruth || (utf8.RuneCountInString(cell) == 1 && !isNoValue(cell) && !strings.ContainsAny(cell, "23456789"))
}

// misspelt returns the field of a known heading that an unknown one is close to, or "".
func misspelt(key string) string {
	if key == "" || notMisspellings[key] {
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
