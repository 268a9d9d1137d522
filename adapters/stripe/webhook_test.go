package stripe

import (
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
)

func TestAnInvoiceIsTracedInOldAndNewAPIVersions(t *testing.T) {
	signupID := uuid.New()
	metadata := `"metadata": {"ledgeriq_signup_id": "` + signupID.String() + `"}`
	client := New(Config{SecretKey: "rk_live_x", WebhookSecrets: []string{"whsec_x"}})

	for version, invoice := range map[string]string{
		"2023-10-16": `{"id": "in_1", "subscription": "sub_1", "subscription_details": {` + metadata + `}}`,
		"2025-03-31.basil": `{"id": "in_1", "parent": {"subscription_details": {"subscription": "sub_1", ` +
			metadata + `}}}`,
	} {
		body := []byte(`{"id": "evt_1", "type": "invoice.paid", "livemode": true, "api_version": "` + version +
			`", "data": {"object": ` + invoice + `}}`)
		event, err := client.ReadEvent(body, stripesim.Signature("whsec_x", body, time.Now()))
		require.NoError(t, err)
		assert.Equal(t, billing.Event{
			ID:        "evt_1",
			Type:      "invoice.paid",
			SignupRef: billing.SignupRef{SubscriptionID: "sub_1", SignupID: signupID},
		}, event, version)
	}
}

func TestAnEmptySecretSignsNothing(t *testing.T) {
	body := []byte(`{"id": "evt_1", "type": "ping"}`)
	_, err := New(Config{WebhookSecrets: []string{""}}).ReadEvent(body, stripesim.Signature("", body, time.Now()))
	assert.ErrorIs(t, err, errBadSignature)
}
