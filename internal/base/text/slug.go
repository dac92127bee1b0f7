package text

import (
	"regexp"
	"strings"

	"github.com/gosimple/slug"
	"golang.org/x/text/unicode/norm"

	"example.com/tenantd/internal/base/fault"
)

const (
	// maxSlug lets a slug serve as a DNS label.
	maxSlug = 63
	// maxDerivedSlug leaves room for a number that tells two tenants of one name apart.
	maxDerivedSlug = 55
)

var (
	slugPattern = regexp.MustCompile(`^[a-z0-9]+(-[a-z0-9]+)*$`)
	notInSlug   = regexp.MustCompile(`[^a-z0-9]+`)
)

// Slug returns a slug that someone chose, trimmed and in lower case.
func Slug(input string) (string, error) {
	value := strings.ToLower(strings.TrimSpace(input))
	if len(value) > maxSlug || !slugPattern.MatchString(value) {
		return "", fault.Invalid("slug",
			"Use up to %d letters (a-z) and digits for the slug, with single hyphens between words.", maxSlug)
	}
	return value, nil
}

// DeriveSlug transliterates a name in any script into a valid slug.
func DeriveSlug(name string) string {
	value := notInSlug.ReplaceAllString(slug.Make(norm.NFKC.String(name)), "-")
	if value = strings.Trim(value[:min(len(value), maxDerivedSlug)], "-"); value == "" {
		return "tenant"
	}
	return value
}
