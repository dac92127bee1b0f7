package tenantmigrate

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Version places a migration in the order. It has no zeros at its end, since 1.0 is 1.
type Version []int

var (
	// versionForms find the version at the start of a name without its extension. The first that fits decides.
	versionForms = []*regexp.Regexp{
		regexp.MustCompile(`(?i)^v(\d+(?:[._]\d+)*)(?:__|$)`),                 // Flyway
		regexp.MustCompile(`^(\d{4}[-_]\d\d[-_]\d\d(?:[-_]\d+)*)(?:[-_.]|$)`), // Diesel
		regexp.MustCompile(`^(\d{8}[-_]\d+)(?:[-_.]|$)`),                      // yoyo
		regexp.MustCompile(`(?i)^v?(\d+(?:\.\d+)*)(?:[-_.]|$)`),
	}
	versionText = regexp.MustCompile(`^\d{1,18}([-_.]\d{1,18})*$`)
	number      = regexp.MustCompile(`\d+`)
)

// versionOf returns the version that a name starts with, or nil.
func versionOf(name string) Version {
	for _, form := range versionForms {
		if match := form.FindStringSubmatch(name); match != nil {
			return parseVersion(match[1])
		}
	}
	return nil
}

// parseVersion returns nil unless the text is a version and nothing else.
func parseVersion(text string) (version Version) {
	if !versionText.MatchString(text) {
		return nil
	}
	for _, digits := range number.FindAllString(text, -1) {
		part, _ := strconv.Atoi(digits) // Eighteen digits always fit.
		version = append(version, part)
	}
	for len(version) > 1 && version[len(version)-1] == 0 {
		version = version[:len(version)-1]
	}
	return version
}

func (v Version) compare(other Version) int { return slices.Compare(v, other) }

func (v Version) String() string {
	parts := make([]string, len(v))
	for i, part := range v {
		parts[i] = strconv.Itoa(part)
	}
	return strings.Join(parts, ".")
}
