package cli

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// retention is how long to keep something, or 0 for ever.
type retention time.Duration

var (
	days = regexp.MustCompile(`^(\d{1,5})d$`) // Five digits cannot overflow a duration.
	// Minutes alone are refused: someone who means months would lose nearly everything.
	hours = regexp.MustCompile(`^[\d.]+h`)
)

// UnmarshalText implements [encoding.TextUnmarshaler].
func (r *retention) UnmarshalText(text []byte) error {
	value := strings.TrimSpace(string(text))
	if value == "" || value == "0" || value == "off" {
		*r = 0
		return nil
	}
	var period time.Duration // It stays 0 if the value cannot be read.
	if match := days.FindStringSubmatch(value); match != nil {
		n, _ := strconv.Atoi(match[1])
		period = time.Duration(n) * 24 * time.Hour
	} else if hours.MatchString(value) {
		period, _ = time.ParseDuration(value)
	}
	if period < time.Hour {
		return fmt.Errorf("%q is not a period of an hour or more; write days or hours, as in 90d or 36h, or off", value)
	}
	*r = retention(period)
	return nil
}
