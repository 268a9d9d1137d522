package test

import (
	"html"
	"strings"
	"testing"

	"github.com/emersion/go-smtp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/inbox"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func TestMailComesAsTextAndHTMLWithNamesLeftAsText(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	const name = `<b>O'Neil & "Fils"</b> Résidence {{.Link}}`
	w.Buy(buyer, name)

	mail := w.Mail(buyer)[0]
	assert.True(t, strings.HasPrefix(mail.Link, w.URL+"/activate?token="), mail.Link)
	assert.Contains(t, mail.Text, name)
	assert.Contains(t, mail.Text, "72 hours")
	assert.Contains(t, mail.HTML, `href="`+mail.Link+`"`)
	assert.NotContains(t, mail.HTML, "<b>O")
	assert.Contains(t, html.UnescapeString(mail.HTML), name)
}

func TestMailOutlastsAnSMTPOutageAndItsLinkIsNeverStoredInClear(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.Inbox.Refuse(&smtp.SMTPError{Code: 451, Message: "Try later"})
	id := w.Pay(buyer, "Maple Court HOA")
	harness.Await(t, "a failed attempt", func() bool {
		return w.Count("shared.email_log WHERE last_error LIKE '%Try later%'") == 1
	})
	assert.Equal(t, "active", w.Status(id).Text("status"))
	waiting := harness.Query[string](w,
		"SELECT e::text || encode(sealed_link, 'escape') FROM shared.email_log e WHERE status = 'waiting'")

	w.Inbox.Refuse(nil)
	require.Len(t, w.Mail(buyer), 1)
	token := w.LinkToken(buyer)
	assert.NotContains(t, waiting, token)
	assert.NotContains(t, harness.Query[string](w, "SELECT string_agg(j::text, '') FROM river.river_job j"), token)
	assert.NotContains(t, harness.Query[string](w, `SELECT e::text FROM shared.email_log e
		WHERE status = 'sent' AND sent_at IS NOT NULL AND sealed_link IS NULL AND attempts > 1`), token)
	w.Activate(token).OK()
}

func TestMailToAMailboxThatDoesNotExistIsGivenUp(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.Inbox.Refuse(&smtp.SMTPError{Code: 550, EnhancedCode: smtp.EnhancedCode{5, 1, 1}, Message: "No such user"})
	w.Buy(buyer, "Maple Court HOA")
	assert.Equal(t,
		1, w.Count("shared.email_log WHERE status = 'failed' AND attempts = 1 AND last_error LIKE '%No such user%'"))
}

func TestTheLogMailerKeepsLinksWhereAnOperatorCanFindThem(t *testing.T) {
	t.Parallel()
	w := harness.New(t, "SMTP_URL", "log://")
	w.Buy(buyer, "Maple Court HOA")

	link := harness.Query[string](w, "SELECT metadata->>'activationUrl' FROM shared.email_log WHERE template = "+
		"'activation' AND to_email = $1", buyer)
	assert.Contains(t, w.Log.String(), link)
	assert.Empty(t, w.Mail(buyer))
	w.Activate(strings.TrimPrefix(link, w.URL+"/activate?token=")).OK()
}

func TestAServerThatNeverAnswersGetsAtMostThreeCopies(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.Inbox.HangUp()
	w.Buy(buyer, "Maple Court HOA")

	mail := w.Mail(buyer)
	require.Len(t, mail, 3)
	assert.Equal(t, mail[0].MessageID, mail[2].MessageID)
	assert.Equal(t, 1, w.Count("shared.email_log WHERE status = 'failed' AND last_error LIKE 'unconfirmed%'"))
}

func TestRefusalsDoNotCountAsCopiesThatMayHaveArrived(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.Inbox.SetRules(inbox.Rules{Busy: true})
	w.Pay(buyer, "Maple Court HOA")
	harness.Await(t, "three refusals", func() bool { return w.Count("shared.email_log WHERE attempts = 3") == 1 })
	w.Inbox.SetRules(inbox.Rules{HangUp: true})
	harness.Await(t, "a dropped line", func() bool {
		return w.Count("shared.email_log WHERE unconfirmed_attempts = 1") == 1
	})
	w.Inbox.SetRules(inbox.Rules{})
	w.Operate("jobs", "retry", "--all")
	w.AwaitJobs()
	assert.Equal(t, 1, w.Count("shared.email_log WHERE status = 'sent'"))
}

func TestAPresidentWhomAnOperatorAppointsIsNotThankedForBuying(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	c.Person(person)
	c.Operate("org", "create", "--name", "Pilot HOA", "--email", "pilot@example.com", "--until", "2099-01-01")
	for _, email := range []string{person, "new@example.com"} {
		c.Operate("org", "appoint", "Maple Court HOA", email)
	}
	c.Operate("user", "resend-activation", "new@example.com")
	for _, email := range []string{person, "new@example.com", "pilot@example.com"} {
		assert.Regexp(t, "You are now president of “(Pilot|Maple Court) HOA” on LedgerIQ", c.Subjects(email))
		for _, mail := range c.Mail(email) {
			assert.NotRegexp(t, "purchase|choosing|sign up", mail.Text)
		}
	}
	c.Activate(c.LinkToken("new@example.com")).OK()
	assert.Len(t, c.Operate("org", "list").Value(""), 2)
	assert.Equal(t, []string{"Maple Court HOA"}, c.Operate("org", "list", "--limit", "1").Each("", "name"))
}
