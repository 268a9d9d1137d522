package test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func TestWithoutCitusAPayerStillGetsATenantAndTheOperatorIsTold(t *testing.T) {
	t.Parallel()
	w := harness.New(t, "DISTRIBUTE_TENANTS", "true")
	w.As(w.President(buyer)).Get(units).OK()

	assert.Contains(t, w.Refused("serve"), "DISTRIBUTE_TENANTS is set, but")
	assert.Contains(t, w.Refused("distribute"), "does not have the Citus extension")
	assert.Contains(t, w.Refused("doctor"), "DISTRIBUTE_TENANTS is set, but")
}
