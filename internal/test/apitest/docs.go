package apitest

import (
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/stretchr/testify/require"
)

// CodeBlocks returns the code blocks of one language on a page of the docs, to a test in a folder
// beside this one.
func CodeBlocks(tb testing.TB, page, language string) (code string) {
	tb.Helper()
	text, err := os.ReadFile(filepath.Join("../../../docs", page)) //nolint:gosec // The test names the page.
	require.NoError(tb, err)
	for _, block := range regexp.MustCompile("(?s)```"+language+"\n(.*?)```").FindAllSubmatch(text, -1) {
		code += string(block[1])
	}
	require.NotEmpty(tb, code)
	return code
}
