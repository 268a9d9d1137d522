//go:build e2e

package browser

import (
	"crypto/rand"
	"log/slog"
	"os"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/email"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/settings"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

// sendEveryMail reads the templates from their declarations, so that a new one is tested without being listed here.
func sendEveryMail(t *testing.T, w *harness.World) {
	config, err := settings.Load(func(name string) string { return w.Settings[name] })
	require.NoError(t, err)
	source, err := os.ReadFile("../../domain/mail.go")
	require.NoError(t, err)
	var all []domain.Mail
	for _, declared := range regexp.MustCompile(`MailTemplate = "(\w+)"`).FindAllStringSubmatch(string(source), -1) {
		all = append(all, sampleMail(w, domain.MailTemplate(declared[1])))
	}
	appointed, paying, longest := sampleMail(w, domain.MailActivation), sampleMail(w, domain.MailGrantEnded),
		sampleMail(w, domain.MailInvitation)
	appointed.About, appointed.From = string(domain.OccasionAppointment), "LedgerIQ support"
	paying.Paying = true
	longest.OrgName = domain.Name(strings.Repeat("Lakeshore", domain.MaxNameLength/9))
	longest.From = "the.treasurer.of.the.association@lakeshore-condominiums.example.com"

	mailer := email.New(config.SMTP, config.MailFrom, config.Contact.SupportEmail, slog.Default())
	for _, mail := range append(all, appointed, paying, longest) {
		require.NoError(t, mailer.Send(t.Context(), mail))
	}
}

// sampleMail fills a mail as its use case would.
func sampleMail(w *harness.World, template domain.MailTemplate) domain.Mail {
	const president, deadline = "ann.lee@example.com", "January 4, 2027 at 9:00 AM CST"
	mail := domain.Mail{
		ID:           uuid.New(),
		Template:     template,
		To:           "every-mail@example.com",
		OrgName:      "Maple Court HOA, Inc.",
		Link:         domain.OrgLink(w.URL, "/billing", uuid.New()),
		LinkLifetime: 72 * time.Hour,
	}
	switch template {
	case domain.MailActivation:
		// Its token is a JWT, which makes the longest link.
		mail.Link = w.URL + "/activate?token=" + strings.Repeat(rand.Text(), 10)
	case domain.MailInvitation:
		mail.About, mail.From, mail.FromName = "treasurer", president, "Ann Lee"
		mail.Link, mail.LinkLifetime = w.URL+"/accept-invitation?token="+rand.Text(), 7*24*time.Hour
	case domain.MailRoleChanged, domain.MailRemoved, domain.MailOrgClosed:
		mail.About, mail.From, mail.FromName = "vice president", president, "Ann Lee"
	case domain.MailHandoverOffered, domain.MailHandedOver:
		mail.About, mail.FromName = president, "Ann Lee"
	case domain.MailTrustedRole:
		mail.About = "Changed Bo Diaz (bo.diaz@example.com) from secretary to treasurer."
		mail.Role, mail.From, mail.FromName = "treasurer", president, "Ann Lee"
	case domain.MailMembershipEnding:
		mail.About, mail.When, mail.From, mail.FromName = "accountant", deadline, president, "Ann Lee"
	case domain.MailSupportActed:
		mail.About = "given it full access until " + deadline
	case domain.MailMembersEnding:
		mail.About = "Bo Diaz (bo.diaz@example.com) on " + deadline
	case domain.MailMembershipChanged:
		mail.About, mail.From, mail.FromName = "Your access no longer has an end date.", president, "Ann Lee"
	case domain.MailSignInCode:
		mail.Link, mail.LinkLifetime = "492817", 10*time.Minute
	case domain.MailNewDevice:
		mail.About, mail.When, mail.From = "Firefox on Windows", deadline, "2001:db8:85a3:8d3:1319:8a2e:370:7348"
		mail.Link, mail.LinkLifetime = w.URL+"/not-me?token="+rand.Text(), 7*24*time.Hour
	case domain.MailPaymentFailed, domain.MailPaymentNeedsAction, domain.MailInvoiceOverdue:
		mail.About, mail.Amount = deadline, "$79.00"
	case domain.MailTrialEnding, domain.MailCancelScheduled:
		mail.When = deadline
	case domain.MailYearlyRenewal:
		mail.About, mail.When = "We will then charge $790.00 for the Professional plan to the card ending in 4242.", deadline
	case domain.MailPlanTooSmall:
		mail.About, mail.When = "The Starter plan allows 50 units, and you have 62.", deadline
	case domain.MailUpgradeFailed:
		mail.About = "Professional"
	case domain.MailOperatorAlert:
		mail.About = "“Maple Court HOA” has disputed a payment."
	case domain.NoticePasskeyAdded, domain.NoticePasskeyRemoved, domain.NoticePasskeyMoved:
		mail.About = "Kitchen laptop"
	case domain.NoticeProviderLinked, domain.NoticeProviderUnlinked:
		mail.About = "Google"
	case domain.NoticeEmailChangeAsked, domain.NoticeEmailChanged:
		mail.About = president
	default:
	}
	return mail
}
