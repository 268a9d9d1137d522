package operations_test

import (
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
)

// declaredKinds reads the package's source, so that a new kind cannot be left out of the tests.
func declaredKinds(t *testing.T) (kinds []operations.AlertKind) {
	t.Helper()
	files, err := filepath.Glob("*.go")
	require.NoError(t, err)
	declaration := regexp.MustCompile(`AlertKind = "(\w+)"`)
	for _, file := range files {
		source, err := os.ReadFile(file)
		require.NoError(t, err)
		for _, match := range declaration.FindAllSubmatch(source, -1) {
			kinds = append(kinds, operations.AlertKind(match[1]))
		}
	}
	return kinds
}

func TestEveryKindOfAlertHasItsSeverityAndAnAction(t *testing.T) {
	bySeverity := map[operations.Severity][]operations.AlertKind{}
	for _, kind := range declaredKinds(t) {
		assert.NotEmpty(t, kind.Action(), kind)
		bySeverity[kind.Severity()] = append(bySeverity[kind.Severity()], kind)
	}
	assert.ElementsMatch(t, []operations.AlertKind{
		"payment_unconfirmed", "no_buyer_address", "paid_but_unprovisioned", "activation_undelivered",
		"no_president", "schema_missing", "stripe_key_refused", "checkout_refused", "portal_refused",
		"unknown_subscription", "missing_at_stripe",
	}, bySeverity["critical"])
	assert.ElementsMatch(t, []operations.AlertKind{
		"not_activated", "webhook_parked", "unknown_price", "unknown_status", "several_plans", "double_subscription",
		"collection_paused", "invoice_not_issued", "invoice_abandoned", "invoice_left_open", "unusable_address",
		"likely_duplicate", "dispute", "refund", "paid_after_end",
	}, bySeverity["warning"])
	assert.Len(t, bySeverity, 2)
}

func TestAKindFromALaterReleaseIsAWarning(t *testing.T) {
	assert.Equal(t, operations.SeverityWarning, operations.AlertKind("invented_later").Severity())
}
