package sheets_test

import (
	"fmt"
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
		{"Unit,Owner\n%s,First", ",Owner %d"},
		{"Property,Unit\n%s,A", ",%d"},
		{"Unit,Owner\nFir Row\n1,First\n%s", "%d,First"},
		{"Code,Name\nASSETS\n1,Cash\n%s", "%d,Cash"},
		{"Name,Type,Parent\n%s,Asset,", "    Cash %d,Asset,"},
		{"Name,Type\n%s,Asset", "    Cash %d,Asset"},
	} {
		for _, text := range []string{"ab", "ab "} {
			allocated := func(rows int) float64 {
				file := fmt.Appendf(nil, c.top, strings.Repeat(text, 50*rows))
				for i := range rows {
					file = fmt.Appendf(file, "\n"+c.row, i)
				}
				return allocatedBy(func() { read(t, "roster", file); read(t, "chart", file) })
			}
			assert.Less(t, allocated(800)/allocated(200), 8.0, "four times the file: %q", c.top)
		}
	}
}
