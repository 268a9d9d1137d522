//go:build peers

package peers

import (
	"net/http"
	"net/url"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/idp"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func TestMailReachesASlowServerThatTakesOnlyASCII(t *testing.T) {
	t.Parallel()
	w := prepare(t)
	w.smtp.setRules(MailRules{RefuseBareEHLO: true, NoSMTPUTF8: true, GreetingDelaySeconds: 12})
	w.Serve()
	w.Buy("name@bücher.example", association)
	require.Len(t, w.smtp.connections(), 1)
	assert.Equal(t, []string{"name@xn--bcher-kva.example"}, w.smtp.connections()[0].Recipients)
	assert.Equal(t,
		1, w.Count("shared.email_log WHERE status = 'sent' AND attempts = 1 AND to_email = 'name@bücher.example'"))
}

func TestMailThatCanNeverArriveIsTriedOnceAndRaised(t *testing.T) {
	t.Parallel()
	w := prepare(t)
	w.smtp.setRules(MailRules{UnknownRecipient: buyer, NoSMTPUTF8: true})
	w.Serve()
	w.Buy(buyer, association)
	w.Buy("josé@example.com", "Birch Lane HOA")
	assert.Equal(t, 2, w.Count("shared.email_log WHERE status = 'failed' AND attempts = 1"))
	harness.Await(t, "the alerts", func() bool { return len(w.OpenAlerts()) == 2 })
	assert.Regexp(t, "(?s)SMTPUTF8.*No such user|No such user.*SMTPUTF8", w.Operate("alerts").Body)
}

func TestMailSignsInWithATokenWhereNoPasswordIsTaken(t *testing.T) {
	t.Parallel()
	w := prepare(t)
	w.smtp.setRules(MailRules{OnlyXOAuth2Token: idp.AppToken})
	assert.Regexp(t, `fault +mail`, w.Refused("doctor"))

	w.Settings["SMTP_URL"] = "smtp://" + url.User(smtpUser).String() + "@" + w.smtp.addr
	w.Settings["SMTP_OAUTH_TOKEN_URL"] = w.IDP.MicrosoftAuthority() + "/" + idp.WorkDirectory + "/v2.0/token"
	w.Settings["SMTP_OAUTH_CLIENT_ID"], w.Settings["SMTP_OAUTH_CLIENT_SECRET"] = idp.ClientID, "a-wrong-secret"
	assert.Regexp(t, `fault +mail.*AADSTS7000215`, w.Refused("doctor"))

	w.Settings["SMTP_OAUTH_CLIENT_SECRET"] = idp.ClientSecret
	w.Serve()
	w.Buy(buyer, association)
	w.Activate(w.smtp.awaitMail(buyer).link(t).Query().Get("token")).OK()
	assert.NotContains(t, w.Log.String(), idp.AppToken)
}

func TestAParkedEventIsSignedAfreshWhenItIsSentAgain(t *testing.T) {
	t.Parallel()
	w := prepare(t)
	w.webhooks.setRules(WebhookRules{Status: http.StatusGone})
	w.Serve()
	w.Buy(buyer, association)
	harness.Await(t, "the alert", func() bool { return slices.Contains(w.OpenAlerts(), "webhook_parked") })
	parked := len(w.webhooks.deliveries())

	w.webhooks.setRules(WebhookRules{})
	w.Operate("jobs", "retry", "--all")
	harness.Await(t, "the events, and the alert's end", func() bool {
		return len(w.webhooks.deliveries()) == 2*parked && len(w.OpenAlerts()) == 0
	})
	for _, event := range w.webhooks.deliveries() {
		assert.Empty(t, event.Refusal)
	}
}
