//go:build deploy || packaging

// Package deploy tests the service as it is installed and run. It needs programs that `make test` does not.
package deploy

import (
	"os"
	"testing"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func TestMain(m *testing.M) { os.Exit(harness.Main(m)) }
