//go:build bench

// Package bench measures the service beside Better Auth and beside floors, on one durable PostgreSQL.
// A missed target is reported, and fails nothing. A wrong answer fails the run.
package bench

import (
	"cmp"
	"fmt"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/localdb"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

var (
	database  *localdb.Server
	rounds    = harness.Knob("BENCH_ROUNDS", 5)
	roundTime = time.Duration(harness.Knob("BENCH_SECONDS", 2)) * time.Second
	table     strings.Builder
)

func TestMain(m *testing.M) {
	code := harness.MainOnOwnServer(m, localdb.Config{}, &database)
	fmt.Printf("\n%d processors, %s, medians of %d alternating rounds\n\n| Work | Measured | Result | Target | Met "+
		"|\n|---|---|---|---|---|\n%s",
		runtime.NumCPU(), runtime.Version(), rounds, &table)
	os.Exit(code)
}

// target is a bound on a result, which is printed with its unit.
type target struct {
	least, most float64
	unit        string
}

func atLeast(bound float64, unit string) target { return target{least: bound, unit: unit} }
func atMost(bound float64, unit string) target  { return target{most: bound, unit: unit} }

func report(work string, result float64, want target, measured string, args ...any) {
	met, bound := result >= want.least, fmt.Sprintf("≥ %g%s", want.least, want.unit)
	if want.most > 0 {
		met, bound = result <= want.most, fmt.Sprintf("≤ %g%s", want.most, want.unit)
	}
	verdict := "**no**"
	if met {
		verdict = "yes"
	}
	fmt.Fprintf(&table, "| %s | %s | %.3g%s | %s | %s |\n", work, fmt.Sprintf(measured, args...), result, want.unit,
		bound, verdict)
}

// note is report, for a figure that has no target.
func note(work, measured string, args ...any) {
	fmt.Fprintf(&table, "| %s | %s | | | |\n", work, fmt.Sprintf(measured, args...))
}

// alternate takes the measurements in turn, so that a drift in the machine touches all alike, and returns
// the median of each. The first round only warms up.
func alternate(measurements ...func() float64) []float64 {
	return alternateTimes(rounds, measurements...)
}

func alternateTimes(rounds int, measurements ...func() float64) []float64 {
	taken := make([][]float64, len(measurements))
	for round := range rounds + 1 {
		for i := range measurements {
			i = (i + round) % len(measurements)
			if value := measurements[i](); round > 0 {
				taken[i] = append(taken[i], value)
			}
		}
	}
	medians := make([]float64, len(taken))
	for i, values := range taken {
		fmt.Printf("  rounds: %.4g\n", values)
		medians[i] = percentile(values, 50)
	}
	return medians
}

func percentile[T cmp.Ordered](values []T, p int) T {
	return slices.Sorted(slices.Values(values))[(len(values)*p+99)/100-1]
}

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1000 }
