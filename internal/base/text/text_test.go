package text_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/text"
)

func TestEmailHasOneSpelling(t *testing.T) {
	t.Parallel()
	for input, want := range map[string]string{
		"  Ana@Example.COM\n":      "ana@example.com",
		"o'brien+x@example.co.uk":  "o'brien+x@example.co.uk",
		"JOSE\u0301@example.com":   "josé@example.com",
		"ana@xn--muoz-hqa.cl":      "ana@muñoz.cl",
		"ana@XN--MUOZ-HQA.CL":      "ana@muñoz.cl",
		"ana@MUN\u0303OZ.cl":       "ana@muñoz.cl",
		"用户@例子。公司":                 "用户@例子.公司",
		"\u00a0ana@straße.example": "ana@straße.example",
	} {
		got, err := text.Email(input)
		require.NoError(t, err, input)
		require.Equal(t, want, got)
	}
}

func TestMalformedEmailsAreRefusedWithoutBeingQuoted(t *testing.T) {
	t.Parallel()
	for _, input := range []string{
		"", "secret", "secret@", "@secret.com", "secret@host", "secret@a@b.com", "se cret@b.com", "secret..x@b.com",
		".secret@b.com", "secret@b..com", "secret@-b.com", "secret@b.com.", "secret\x00@b.com", "secret\xff@b.com",
		"Secret <a@b.com>", "secret\u200b@b.com", "secret@tenantd.invalid",
		strings.Repeat("secret", 11) + "@b.com", "secret@" + strings.Repeat("b.", 125) + "com",
	} {
		_, err := text.Email(input)
		require.True(t, fault.Is(err, fault.InvalidInput), "%q", input)
		require.NotContains(t, strings.ToLower(err.Error()), "secret")
	}
}

func TestNamesKeepTheirScriptAndRefuseControls(t *testing.T) {
	t.Parallel()
	for input, want := range map[string]string{"\tMun\u0303oz  ": "Muñoz", "陈伟": "陈伟", "علی\u200cرضا": "علی\u200cرضا"} {
		got, err := text.Name("name", input)
		require.NoError(t, err)
		require.Equal(t, want, got)
	}
	for _, input := range []string{" ", "a\nb", "a\x00", "a\u202eb", "a\xff", strings.Repeat("ñ", text.MaxName+1)} {
		_, err := text.Name("name", input)
		require.True(t, fault.Is(err, fault.InvalidInput), "%q", input)
	}
	description, err := text.Description("two\nlines")
	require.NoError(t, err)
	require.Equal(t, "two\nlines", description)
}

func TestSameNameIgnoresCaseButNotAccents(t *testing.T) {
	t.Parallel()
	require.True(t, text.SameName(" dueño ", "DUEN\u0303O"))
	require.False(t, text.SameName("dueño", "dueno"))
}

func TestKeyDropsCaseAndAccents(t *testing.T) {
	t.Parallel()
	for input, want := range map[string]string{
		"Muñoz": "munoz", " ABC ": "abc", "Łukasz Søren Straße": "lukasz soren strasse", "İstanbul": "istanbul",
		"ПЁТР": "петр", "Ὀδυσσεύς": "οδυσσευσ", "한국": "한국", "100%_": "100%_",
	} {
		require.Equal(t, want, text.Key(input))
	}
}

func TestSlugsAreDerivedFromAnyScript(t *testing.T) {
	t.Parallel()
	for name, want := range map[string]string{
		"Panadería Muñoz S.A.": "panaderia-munoz-s-a", "Москва": "moskva", "北京": "bei-jing", "a_b": "a-b", "🎉": "tenant",
	} {
		require.Equal(t, want, text.DeriveSlug(name))
	}
}

func TestRulesHoldForAnyText(t *testing.T) {
	t.Parallel()
	letters := rapid.StringMatching(`[\p{Latin}\p{Greek}\p{Cyrillic}\p{Han}\p{Mn}]{1,8}`)
	for seed := range 2000 {
		name := rapid.StringN(0, text.MaxName, -1).Example(seed)
		_, err := text.Slug(text.DeriveSlug(name))
		require.NoError(t, err, "%q", name)
		require.True(t, utf8.ValidString(text.Key(name)), "%q", name)

		if email, err := text.Email(letters.Example(seed) + "@" + letters.Example(-seed) + ".com"); err == nil {
			again, err := text.Email(email)
			require.NoError(t, err, "%q", email)
			require.Equal(t, email, again)
		}
	}
}

func TestReadFileFollowsByteOrderMarks(t *testing.T) {
	t.Parallel()
	read := func(content string) (string, error) {
		path := filepath.Join(t.TempDir(), "settings")
		require.NoError(t, os.WriteFile(path, []byte(content), 0o600))
		got, err := text.ReadFile(path)
		return string(got), err
	}
	for _, content := range []string{"añ", "\xef\xbb\xbfañ", "\xff\xfea\x00\xf1\x00", "\xfe\xff\x00a\x00\xf1"} {
		got, err := read(content)
		require.NoError(t, err)
		require.Equal(t, "añ", got)
	}
	_, err := read("a\xf1")
	require.ErrorContains(t, err, "not in UTF-8")
}
