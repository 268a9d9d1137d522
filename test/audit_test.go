package test

import (
	"archive/zip"
	"encoding/csv"
	"io"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

const (
	auditLog = "/api/org/audit-log"
	export   = "/api/org/export"
)

func rowsOf(t *testing.T, file string) [][]string {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(file, "\ufeff"))).ReadAll()
	require.NoError(t, err)
	return rows
}

func unzip(t *testing.T, file string) map[string]string {
	t.Helper()
	archive, err := zip.NewReader(strings.NewReader(file), int64(len(file)))
	require.NoError(t, err)
	files := map[string]string{}
	for _, entry := range archive.File {
		r, err := entry.Open()
		require.NoError(t, err)
		content, err := io.ReadAll(r)
		require.NoError(t, err)
		files[entry.Name] = string(content)
	}
	return files
}

func TestOneHistoryHoldsEveryKindOfEventWithWhoAndWhen(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	checkout := w.Buy(buyer, "Maple Court HOA")
	me := w.As(w.Activate(w.LinkToken(buyer)).OK())
	w.President("neighbour@example.com")
	require.NoError(t, w.Stripe.ChangePrice(checkout, w.Settings["STRIPE_PROFESSIONAL_PRICE_ID"]))
	w.Settle()
	require.NoError(t, w.Stripe.Renew(checkout, stripesim.DeclinedCard))
	w.Settle()
	w.Webhook(w.Event("invoice.payment_failed")).OK()
	w.Reconcile()

	w.Advance(time.Minute)
	midway := w.Now().UTC().Format(time.RFC3339)
	member := w.Member(me, "+"+person, "treasurer")
	w.EnrolApp(w.As(member))
	w.As(member).Upload(units+"/import", numberedUnits(1, 2)).OK()
	w.As(member).Post(invitations, JSON{"email": "other@example.com", "role": "president"}).Want(403)
	me.Patch(orgPath, JSON{"name": "=Birch Lane"}).OK()
	w.As(member).Delete(profile).Want(204)

	actions := walk(me, auditLog+"?limit=4", "action")
	slices.Reverse(actions)
	assert.Equal(t, []string{
		"subscription.started", "organization.created", "member.joined", "subscription.plan_changed",
		"organization.status_changed", "subscription.payment_failed", "subscription.status_changed",
		"invitation.sent", "member.joined", "security.sign_in_changed", "import.units", "organization.updated",
		"member.removed",
	}, actions)
	assert.Equal(t, []string{"Stripe", "Stripe", "Stripe", "Stripe"}, me.Get(auditLog+"?category=billing").
		Each("items", "actor"))
	assert.Len(t, me.Get(auditLog+"?actorId="+member.Text("user.id")).Each("items", "id"), 4)
	assert.Len(t, me.Get(auditLog+"?until="+midway).Each("items", "id"), 7)
	assert.Equal(t, []string{"Imported 2 units."}, me.Get(auditLog+"?category=import&from="+midway).
		Each("items", "summary"))
	me.Get(auditLog + "?cursor=eA").Invalid("cursor")
	me.Get(auditLog+"?category=other&from=yesterday").Invalid("category", "from")

	me.Patch(orgPath, JSON{"timeZone": "America/Denver"}).OK()
	w.Exec("UPDATE shared.audit_log SET at = '2026-12-23T04:53:50Z'")
	assert.Equal(t, [][]string{
		{"When", "Time zone", "Who", "What happened", "Category", "Reference", "Name"},
		{"2026-12-22 21:53:50", "MST", "'+" + person, "Imported 2 units.", "import", "import.units", "Board Member"},
	}, rowsOf(t, me.Get(auditLog+"/export?category=import").OK().Body))
}
