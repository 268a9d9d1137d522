package imports_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestACellIsReadAsASpreadsheetShowsIt(t *testing.T) {
	for cell, want := range map[string]string{
		"0100":            "0100",
		`="0100"`:         "0100",
		"'0100":           "0100",
		"'-A":             "-A",
		"'A":              "'A",
		"\ufeff10\u200b1": "101",
		"A ¶  1":          "A 1",
		"101.0":           "101",
	} {
		assert.Equal(t, []string{want + "||Ann"}, describeUnits(readRoster(t, "Unit|Owner\n"+cell+"|Ann")), cell)
	}
}

func TestPointZeroIsKeptInAColumnWithOtherDecimals(t *testing.T) {
	assert.Equal(t, []string{"1.0", "1.1"}, describeUnits(readRoster(t, "Unit \n 1.0 \n 1.1")))
}

func TestACodeThatASpreadsheetHasRewrittenIsRefused(t *testing.T) {
	for _, cell := range []string{"1.2E+11", "2-Jan", "Jan-02", "1/2/2025", "#REF!", "#####"} {
		want := []string{"2: A spreadsheet seems to have changed this into “" + cell + "”."}
		checkProblems(t, want, readChart(t, "Number|Name|Type\n"+cell+"|Checking|Bank").Problems)
		checkProblems(t, want, readRoster(t, "Unit|Owner|Email\n"+cell+"|Ann|ann@example.com").Problems)
	}
}

func TestAPlaceholderIsNoOwnerAndNoAddress(t *testing.T) {
	for _, cell := range []string{"N/A", "none", "-", "?", "TBD", "Unknown"} {
		assert.Equal(t, []string{"101"}, describeUnits(readRoster(t, "Unit|Owner|Email\n101|"+cell+"|"+cell)), cell)
	}
}

func TestAMessageQuotesAtMost60Characters(t *testing.T) {
	chart := readChart(t, "Name|Type\nChecking|"+strings.Repeat("é", 61))
	checkProblems(t, []string{"2: We do not know the type “" + strings.Repeat("é", 60) + "…”."}, chart.Problems)
}
