package stdwebhooks

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
)

func TestRetryAfterIsSecondsOrADate(t *testing.T) {
	now := time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC)
	for header, want := range map[string]time.Duration{
		"": 0, "soon": 0, "-5": 0, "120": 2 * time.Minute, "99999999999999": maxRetryAfter,
		"Tue, 01 Jan 2030 01:00:00 GMT": time.Hour,
		"Mon, 01 Jan 2029 00:00:00 GMT": 0,
		"Wed, 01 Jan 2031 00:00:00 GMT": maxRetryAfter,
	} {
		assert.Equal(t, want, retryAfter(header, now), header)
	}
}
