package sheets_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

// Not parallel, since it counts what the whole process allocates.
func TestOneLongCellIsNotPaidForOnEveryRow(t *testing.T) {
	for _, c := range []struct{ top, row string }{
		{"Unit,Owner,%s", "Villa %d"},
		{"Unit,Owner,%s\n1,First,x", "1,First,%d"},
		{"Unit,Owner,Notes\n1,First,%s", "1,First,%d"},
		{"Unit,Owner,Wing\n1,First,%s", "1,First,%d"},
		{"Unit,Owner,Status\n1,First,%s", "1,Second,%d"},
		{"Building,Unit\n%s,A", ",%d"},
		{"Unit,Owner\nBuilding %s", "%d,First"},
	} {
		for _, text := range []string{"ab", "ab "} {
			allocated := func(rows int) float64 {
				file := fmt.Appendf(nil, c.top, strings.Repeat(text, 50*rows))
				for i := range rows {
					file = fmt.Appendf(file, "\n"+c.row, i)
				}
				var before, after runtime.MemStats
				runtime.ReadMemStats(&before)
				read(t, "roster", file)
				runtime.ReadMemStats(&after)
				return float64(after.TotalAlloc - before.TotalAlloc)
			}
			assert.Less(t, allocated(800)/allocated(200), 8.0, "four times the file: %q", c.top)
		}
	}
}
