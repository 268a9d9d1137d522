//go:build bench

package bench

import (
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func BenchmarkScale(b *testing.B) {
	tenants := harness.Knob("BENCH_TENANTS", 10_000)
	small, large := newFleet(b, sessions/peoplePerTenant), newFleet(b, tenants)
	small.signIn()
	large.signIn()
	name := func(work string) string { return fmt.Sprintf("%s, %d tenants to 100", work, tenants) }

	for _, read := range [][3]string{
		{"Time for a read", "/api/auth/profile", "president"}, {"Time for a tenant's query", "/api/units", `"120"`},
	} {
		m := alternate(
			rate(b, large.server, connections, large.reading(read[1], read[2])),
			rate(b, small.server, connections, small.reading(read[1], read[2])))
		report(name(read[0]), m[1]/m[0], atMost(1.25, "×"), "%.0f/s and %.0f/s", m[0], m[1])
	}
	note(name("Private memory of our PostgreSQL connections"), "%.0f MB and %.0f MB; the whole server %.0f MB",
		large.backendMemory(), small.backendMemory(), serverMemory(b))
	m := alternate(large.bareUnits(), small.bareUnits())
	note(name("The floor of a tenant's query"), "%.0f/s and %.0f/s, which is %.2f×", m[0], m[1], m[1]/m[0])

	m = alternate(func() float64 { return large.timeToActive(50) }, func() float64 { return small.timeToActive(50) })
	report(name("Webhook to `active`"), m[0]/m[1], atMost(1.25, "×"), "%.1f ms and %.1f ms", m[0], m[1])

	m = alternate(func() float64 { return 1000 / large.bareDDL(1, samplesPerRound) }, func() float64 {
		return 1000 / small.bareDDL(1, samplesPerRound)
	})
	note(name("The bare DDL"), "%.1f ms and %.1f ms", m[0], m[1])

	m = alternate(func() float64 {
		migrate, started := exec.Command("../bin/ledgeriq", "migrate"), time.Now()
		migrate.Env = []string{"DATABASE_URL=" + large.DB.URL}
		output, err := migrate.CombinedOutput()
		require.NoError(b, err, string(output))
		return time.Since(started).Seconds()
	})
	report("`ledgeriq migrate` with nothing to do", m[0], atMost(1, " s"), "%d tenants", tenants)
}

func (f *fleet) bareUnits() func() float64 {
	return rate(f.T, serveFloor(f.World), connections, repeating(`"120"`, func(i int) []byte {
		return request(i, "GET /tenants/"+f.people[i].schema+"/units", "")
	}))
}

// backendMemory is mostly each connection's cache of the tables that it has touched.
func (f *fleet) backendMemory() (total float64) {
	for _, pid := range harness.Query[[]int](f.World,
		"SELECT array_agg(pid) FROM pg_stat_activity WHERE datname = current_database()") {
		total += megabytes(pid, "RssAnon")
	}
	return total
}

// serverMemory counts what the server's processes share only once.
func serverMemory(b testing.TB) float64 {
	children, err := os.ReadFile(fmt.Sprintf("/proc/%d/task/%[1]d/children", database.PID()))
	require.NoError(b, err)
	private, shared := megabytes(database.PID(), "RssAnon"), 0.0
	for pid := range strings.FieldsSeq(string(children)) {
		private, shared = private+megabytes(pid, "RssAnon"), max(shared, megabytes(pid, "RssShmem"))
	}
	return private + shared
}

// BenchmarkPricingPage adds up the scripts that the page names. A browser test holds all that it fetches to the same limit.
func BenchmarkPricingPage(b *testing.B) {
	f := newFleet(b, sessions/peoplePerTenant)
	scripts, total := regexp.MustCompile(`/assets/[\w-]+\.js`).
		FindAllString(f.Visitor().Get("/pricing").OK().Body, -1), int64(0)
	require.NotEmpty(b, scripts)
	for _, script := range scripts {
		get, _ := http.NewRequest(http.MethodGet, "http://"+f.addr+script, nil)
		get.Header.Set("Accept-Encoding", "gzip")
		response, err := http.DefaultClient.Do(get)
		require.NoError(b, err)
		size, err := io.Copy(io.Discard, response.Body)
		require.NoError(b, err)
		require.NoError(b, response.Body.Close())
		total += size
	}
	report("Script for the pricing page's first load", float64(total)/1000, atMost(150, " kB"), "gzip, as served")
}
