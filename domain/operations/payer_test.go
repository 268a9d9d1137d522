package operations

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

func TestWhoIsNamedByTheWatch(t *testing.T) {
	now, lifetime := time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC), 72*time.Hour
	ago := func(d time.Duration) time.Time { return now.Add(-d) }
	purchase := func(email domain.Email, waited time.Duration) []WaitingPurchase {
		return []WaitingPurchase{{billing.Signup{Email: email}, ago(waited)}}
	}
	mailed := func(waited time.Duration, mail MailDelivery) WaitingPayers {
		mail.QueuedAt = ago(waited)
		return WaitingPayers{Unusable: []UnusableOrg{
			{HasSchema: true, President: "a@example.com", AppointedAt: mail.QueuedAt, Mail: mail},
		}}
	}
	remade := []WaitingSubscription{{"sub_1", ago(20 * time.Second)}}
	for name, c := range map[string]struct {
		payers WaitingPayers
		want   AlertKind
	}{
		"fresh news":         {WaitingPayers{Unconfirmed: purchase("", time.Second)}, ""},
		"unchecked news":     {WaitingPayers{Unconfirmed: purchase("", 20*time.Second)}, AlertPaymentUnconfirmed},
		"a remade one":       {WaitingPayers{Unchecked: remade}, AlertPaymentUnconfirmed},
		"being built":        {WaitingPayers{Unprovisioned: purchase("a@example.com", time.Second)}, ""},
		"not built":          {WaitingPayers{Unprovisioned: purchase("a@b.co", 20*time.Second)}, AlertUnprovisioned},
		"no address":         {WaitingPayers{Unprovisioned: purchase("", 0)}, AlertNoBuyerAddress},
		"bounced":            {mailed(0, MailDelivery{GivenUp: true, LastError: "550"}), AlertActivationUndelivered},
		"refused once":       {mailed(time.Second, MailDelivery{LastError: "451"}), ""},
		"still refused":      {mailed(20*time.Second, MailDelivery{LastError: "535"}), AlertActivationUndelivered},
		"a slow server":      {mailed(time.Minute, MailDelivery{}), ""},
		"never tried":        {mailed(time.Hour, MailDelivery{}), AlertActivationUndelivered},
		"has time":           {mailed(47*time.Hour, MailDelivery{Sent: true}), ""},
		"due for a reminder": {mailed(48*time.Hour, MailDelivery{Sent: true}), AlertNotActivated},
		"no president":       {WaitingPayers{Unusable: []UnusableOrg{{HasSchema: true}}}, AlertNoPresident},
		"no schema":          {WaitingPayers{Unusable: []UnusableOrg{{President: "a@b.co"}}}, AlertSchemaMissing},
	} {
		var got AlertKind
		for _, alert := range c.payers.Alerts(now, lifetime) {
			got += alert.Kind
			assert.NotEmpty(t, alert.Kind.Action(), name)
		}
		assert.Equal(t, c.want, got, name)
	}
}
