package httpapi

import (
	"runtime/debug"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestTheCollectorIsThriftyUntilTheLastFileIsDone(t *testing.T) {
	current := func() int {
		percent := debug.SetGCPercent(100)
		debug.SetGCPercent(percent)
		return percent
	}
	defer debug.SetGCPercent(current())
	for usual, during := range map[int]int{200: thriftyGCPercent, 10: 10, -1: -1} {
		debug.SetGCPercent(usual)
		first, second := saveMemory(), saveMemory()
		first()
		assert.Equal(t, during, current())
		second()
		assert.Equal(t, usual, current())
	}
}
