package test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func TestWithoutCitusAPayerStillGetsATenantAndTheOperatorIsTold(t *testing.T) {
	t.Parallel()
	w := harness.New(t, "DISTRIBUTE_TENANTS", "true")
	w.Pay(buyer, "Maple Court HOA")
	harness.Await(t, "the activation mail", func() bool { return len(w.Inbox.Messages(buyer)) > 0 })
	w.As(w.Activate(harness.TokenOf(w.Inbox.Messages(buyer)[0])).OK()).Get(units).OK()

	assert.Contains(t, w.Refused("distribute"), "does not have the Citus extension")
	assert.Contains(t, w.Refused("doctor"), "DISTRIBUTE_TENANTS is set, but")
}
