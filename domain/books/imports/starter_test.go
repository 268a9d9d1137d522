package imports_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

func TestTheStarterChartImportsCleanlyAndOnlyOnce(t *testing.T) {
	chart, err := imports.StarterChart()
	require.NoError(t, err)
	stored := chartOf(chart.Merge(nil))
	require.NoError(t, chart.Err())
	assert.Len(t, stored, 35)
	assert.Subset(t, describeAccounts(chart), []string{
		"1000|Operating checking|asset",
		"1590|Due from operating fund|asset|reserve",
		"2190|Due to reserve fund|liability",
		"6010|Utilities > Electricity|expense",
		"7100|Paving|expense|reserve",
	})

	again, err := imports.StarterChart()
	require.NoError(t, err)
	assert.Empty(t, again.Merge(stored))
	assert.NoError(t, again.Err())
}
