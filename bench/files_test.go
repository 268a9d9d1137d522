//go:build bench

package bench

import (
	"bytes"
	"fmt"
	"os"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

func BenchmarkFiles(b *testing.B) {
	w := harness.Prepare(b, testdb.New(b))
	w.Start()
	session := w.President("president@example.com")
	w.Exec("UPDATE shared.organizations SET plan_level = 'enterprise'")
	f := files{World: w, session: session}
	f.wideWorkbook(b)
	f.manyUploads(b)
	f.largeExport(b)
	f.monthlyRoster(b)
}

type files struct {
	*harness.World
	session harness.Reply
}

// cost is what some work takes of a server that has just started: seconds on the clock and of the processor, and
// megabytes at its peak and before it.
type cost struct{ clock, processor, peak, before float64 }

// costsOf returns the medians for each piece of work, over three alternating rounds.
func (f files) costsOf(b *testing.B, works ...func(harness.Visitor)) []cost {
	taken := make([][]cost, len(works))
	for range 3 {
		for i, work := range works {
			s := serve(f.World)
			me := harness.NewVisitor(b, "http://"+s.addr).As(f.session)
			me.Get("/api/units").OK()
			before, used, started := s.memory(b, "VmHWM"), s.processorSeconds(b), time.Now()
			work(me)
			taken[i] = append(taken[i],
				cost{time.Since(started).Seconds(), s.processorSeconds(b) - used, s.memory(b, "VmHWM"), before})
			require.NoError(b, syscall.Kill(s.pid, syscall.SIGTERM))
		}
	}
	medians := make([]cost, len(works))
	for i, costs := range taken {
		median := func(of func(cost) float64) float64 {
			return percentile([]float64{of(costs[0]), of(costs[1]), of(costs[2])}, 50)
		}
		medians[i] = cost{
			median(func(c cost) float64 { return c.clock }), median(func(c cost) float64 { return c.processor }),
			median(func(c cost) float64 { return c.peak }), median(func(c cost) float64 { return c.before }),
		}
	}
	return medians
}

// processorSeconds reads the user and system time from Linux, which counts hundredths of a second.
func (s *server) processorSeconds(b testing.TB) float64 {
	stat, err := os.ReadFile(fmt.Sprintf("/proc/%d/stat", s.pid))
	require.NoError(b, err)
	fields := strings.Fields(string(stat[bytes.LastIndexByte(stat, ')'):]))
	user, _ := strconv.ParseFloat(fields[12], 64)
	system, _ := strconv.ParseFloat(fields[13], 64)
	return (user + system) / 100
}

const rosterUnits = 19_000

// rosterWorkbook has six filled cells in each row, the last of them in the last column.
func rosterWorkbook(b *testing.B, width int, bordered bool) string {
	book := excelize.NewFile()
	border, err := book.NewStyle(&excelize.Style{Border: []excelize.Border{{Type: "bottom", Style: 1, Color: "000000"}}})
	require.NoError(b, err)
	stream, err := book.NewStreamWriter("Sheet1")
	require.NoError(b, err)
	for row := range rosterUnits + 1 {
		cells := make([]any, width)
		for i := range cells {
			if row == 0 {
				cells[i] = fmt.Sprint("Field ", i)
			} else if bordered {
				cells[i] = excelize.Cell{StyleID: border}
			}
		}
		filled := []any{"Unit", "Address", "Owner", "Email", "Phone", "Notes"}
		if row > 0 {
			filled = []any{
				row, fmt.Sprint(row, " Maple Court"), fmt.Sprint("Owner ", row), fmt.Sprintf("owner%d@example.com", row),
				"555-0100", "Paid",
			}
		}
		copy(cells, filled[:5])
		cells[width-1] = filled[5]
		require.NoError(b, stream.SetRow(fmt.Sprint("A", row+1), cells))
	}
	require.NoError(b, stream.Flush())
	file, err := book.WriteToBuffer()
	require.NoError(b, err)
	return file.String()
}

func previewing(b *testing.B, file string) func(harness.Visitor) {
	return func(me harness.Visitor) {
		assert.EqualValues(b, rosterUnits, me.Upload("/api/units/import?dryRun=true", file).OK().Value("added"))
	}
}

func (f files) wideWorkbook(b *testing.B) {
	c := f.costsOf(b, previewing(b, rosterWorkbook(b, 6, false)),
		previewing(b, rosterWorkbook(b, 100, false)), previewing(b, rosterWorkbook(b, 100, true)))
	for i, name := range []string{"A roster of 19,000 units under 100 headings", "The same with borders"} {
		wide := c[i+1]
		report(name+": processor", wide.processor, atMost(3, " s"),
			"%.1f× the same cells in 6 columns", wide.processor/c[0].processor)
		report(name+": peak", wide.peak, atMost(120, " MB"), "%.2f× that, from %.0f MB", wide.peak/c[0].peak, wide.before)
	}
}

func (f files) manyUploads(b *testing.B) {
	const uploads = 12
	one := previewing(b, rosterWorkbook(b, 100, true))
	c := f.costsOf(b, one, func(me harness.Visitor) {
		harness.Race(uploads, func(int) harness.Reply { one(me); return harness.Reply{} })
	})
	note(fmt.Sprint(uploads, " such uploads at once, to one"), "peaks of %.0f MB and %.0f MB, which is %.1f×",
		c[1].peak, c[0].peak, c[1].peak/c[0].peak)
}

func (f files) largeExport(b *testing.B) {
	me := f.As(f.session)
	me.Post("/api/accounts/starter", nil).OK()
	size := 0
	export := func(me harness.Visitor) { size = len(me.Get("/api/org/export").OK().Body) }
	// The triggers that check each entry are off, since they would take minutes.
	addLines := func(lines int) {
		f.Exec(strings.ReplaceAll(fmt.Sprintf(`SET LOCAL session_replication_role = replica;
			WITH entries AS (
				INSERT INTO @journal_entries (entry_date, memo, posted_at)
				SELECT date '2016-01-01' + n %% 3650, 'Assessment ' || n, now() FROM generate_series(1, %d) n RETURNING id)
			INSERT INTO @journal_lines (entry_id, account_id, debit, credit)
			SELECT e.id, a.id, 250 * (a.type = 'asset')::int, 250 * (a.type = 'income')::int
			FROM entries e, @accounts a WHERE a.number IN ('1100', '4000'); ANALYZE`, lines/2),
			"@", me.Get("/api/auth/session").OK().Text("schemaName")+"."))
	}
	addLines(100_000)
	small := f.costsOf(b, export)[0]
	addLines(900_000)
	large := f.costsOf(b, export)[0]
	report("Memory that an export of a million journal lines adds", large.peak-large.before, atMost(30, " MB"),
		"%.1f× that of 100,000 lines", (large.peak-large.before)/(small.peak-small.before))
	note("Its time", "%.1f s for a zip of %d MB, which is %.1f× that of 100,000 lines",
		large.clock, size/1e6, large.clock/small.clock)
}

func (f files) monthlyRoster(b *testing.B) {
	month := 0
	update := func(me harness.Visitor) {
		var roster strings.Builder
		month++
		roster.WriteString("Unit,Owner\n")
		for unit := range 20_000 {
			fmt.Fprintf(&roster, "%d,Owner m%d u%d\n", unit, month, unit)
		}
		reply := me.Upload("/api/units/import?update=true", roster.String()).OK()
		assert.EqualValues(b, 20_000, reply.Value("added").(float64)+reply.Value("updated").(float64))
	}
	started := time.Now()
	update(f.As(f.session))
	first := time.Since(started).Seconds()
	sales := f.costsOf(b, update)[0].clock
	note("An update in which all of 20,000 units are sold, to their first import", "%.1f s and %.1f s, which is %.1f×",
		sales, first, sales/first)
}
