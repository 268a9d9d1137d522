package harness

import (
	"context"
	"fmt"
	"os"
	"runtime/debug"
	"strconv"
	"testing"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/localdb"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

// Main runs a package's tests. Call it from TestMain.
func Main(m *testing.M) int {
	// Password hashes make much garbage, and stripe-mock's description of the API is slow to scan. A percentage would
	// not do, since any replica that reads a file lowers it for the whole process.
	debug.SetGCPercent(-1)
	debug.SetMemoryLimit(1 << 30)
	return run(m)
}

func run(m *testing.M) int {
	defer silenceStripeMock()()
	defer func() { _ = os.RemoveAll(binaryDir()) }()
	return testdb.Main(m)
}

// MainOnOwnServer is Main, for tests that crash or measure PostgreSQL itself, and so cannot share one.
func MainOnOwnServer(m *testing.M, config localdb.Config, server **localdb.Server) int {
	config.Dir = must(os.MkdirTemp("", "ledgeriq-test-"))
	defer func() { _ = os.RemoveAll(config.Dir) }()
	*server = must(localdb.Start(context.Background(), config))
	defer func() { _ = (*server).Stop() }()
	_ = os.Setenv("TEST_DATABASE_URL", (*server).URL)
	// A long run may need more than Main's limit.
	debug.SetGCPercent(400)
	return run(m)
}

// Knob reads a number that sizes or seeds a run from the environment.
func Knob(name string, usual int) int {
	text := os.Getenv(name)
	if text == "" {
		return usual
	}
	number, err := strconv.Atoi(text)
	if err != nil || number < 1 {
		panic(fmt.Sprintf("%s must be a whole number above zero, not %q", name, text))
	}
	return number
}
