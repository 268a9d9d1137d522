package stripe

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
)

func FuzzEventEnvelope(f *testing.F) {
	f.Add([]byte(`{"id": "evt_1", "type": "checkout.session.completed", "data": {"object": {"id": "cs_1"}}}`),
		"t=1,v1=00")
	f.Add([]byte(
		`{"id": "evt_1", "type": "invoice.paid", "data": {"object": {"parent": {"subscription_details": {"subscription": "sub_\u0000"}}}}}`), "")
	f.Add([]byte(`{"id": "evt_1", "type": "charge.dispute.created", "data": {"object": {"charge": {"id": 1e400}}}}`),
		"t=,v1")
	client := New(Config{SecretKey: "sk_test_x", WebhookSecrets: []string{"whsec_x"}})
	f.Fuzz(func(t *testing.T, body []byte, madeUpSignature string) {
		_, err := client.ReadEvent(body, madeUpSignature)
		require.ErrorIs(t, err, errBadSignature)

		event, err := client.ReadEvent(body, stripesim.Signature("whsec_x", body, time.Now()))
		if err != nil {
			require.ErrorIs(t, err, errBadEvent)
			return
		}
		require.NotEmpty(t, event.ID)
		for _, stored := range []string{event.ID, event.Type, event.CheckoutID, event.SubscriptionID, event.ChargeID} {
			require.True(t, stored == "" || identifier.MatchString(stored), "%q", stored)
		}
	})
}
