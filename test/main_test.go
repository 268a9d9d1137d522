// Package test follows people through the real wiring: routes, use cases, adapters, PostgreSQL and the sandbox.
package test

import (
	"os"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

type JSON = harness.JSON

const buyer = "buyer@example.com"

func TestMain(m *testing.M) { os.Exit(harness.Main(m)) }

// assertTenants checks that there are exactly n of everything that makes a tenant, and no stray part.
func assertTenants(t *testing.T, w *harness.World, n int) {
	t.Helper()
	for _, rows := range []string{
		"shared.organizations",
		"shared.organizations WHERE provisioned_at IS NOT NULL AND schema_version > 0 AND to_regclass(schema_name " +
			"|| '.journal_lines') IS NOT NULL",
		"pg_namespace WHERE nspname LIKE 'tenant%'",
		"shared.user_organizations WHERE role = 'president'",
		"shared.onboarding_progress",
		"shared.email_log WHERE template IN ('activation', 'sign_in')",
	} {
		assert.Equal(t, n, w.Count(rows), rows)
	}
}
