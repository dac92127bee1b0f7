package cli

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

func TestRetentionIsDaysOrHoursOrOff(t *testing.T) {
	t.Parallel()
	for text, want := range map[string]time.Duration{
		"": 0, "0": 0, "off": 0, "90d": 90 * 24 * time.Hour, "1d": 24 * time.Hour, "99999d": 99999 * 24 * time.Hour,
		"36h": 36 * time.Hour, "1.5h": 90 * time.Minute, "720h0m0s": 720 * time.Hour,
	} {
		got := retention(1)
		require.NoError(t, got.UnmarshalText([]byte(text)), text)
		require.Equal(t, want, time.Duration(got), text)
	}
	for _, text := range []string{"90", "d", "0d", "-1d", "-5h", "1.5d", "6m", "120m", "30s", "0.5h", "1y", "90 days", "1h1d", "999999d", "9999999999h"} {
		require.ErrorContains(t, new(retention).UnmarshalText([]byte(text)), "as in 90d", text)
	}
}
