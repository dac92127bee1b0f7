package password_test

import (
	"encoding/base64"
	"encoding/hex"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/password"
)

func TestAHashIsKnownHoweverItsBytesWerePrinted(t *testing.T) {
	t.Parallel()
	hash := "$2b$04$" + strings.Repeat("a", 53)
	for text, mayBeRandom := range map[string]bool{
		"b'" + hash + "'":                               false,
		`\x` + hex.EncodeToString([]byte(hash)):         false,
		base64.StdEncoding.EncodeToString([]byte(hash)): false,
		"md5" + strings.Repeat("0f", 16):                false,

		strings.Repeat("0f", 20):                            true,
		base64.StdEncoding.EncodeToString(make([]byte, 20)): true,
		base64.StdEncoding.EncodeToString(make([]byte, 32)): true,
	} {
		require.True(t, password.LooksLikeHash(text), text)
		require.Equal(t, mayBeRandom, password.MayBeRandom(text), text)
	}
	for _, text := range []string{"b'day party 41'", "0xdeadbeef", "correcthorsebatterystaple=", strings.Repeat("Zx", 16)} {
		require.False(t, password.LooksLikeHash(text), text)
	}
}
