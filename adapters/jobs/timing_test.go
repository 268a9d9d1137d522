package jobs

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
)

func TestRetriesAreQuickAtFirstAndLastThreeDays(t *testing.T) {
	// River's own intervals: between rescue runs, and between scheduler runs.
	const riverDelays = 30*time.Second + 5*time.Second
	var total time.Duration
	for attempt := 1; attempt < maxAttempts; attempt++ {
		delay := retryDelay(attempt)
		total += delay
		if attempt <= quickRetries {
			assert.Less(t, rescueAfter+riverDelays+delay, 2*time.Minute, "attempt %d", attempt)
		}
	}
	assert.InDelta(t, 72, total.Hours(), 5)
}
