package email

import (
	"html"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

func declaredTemplates(t *testing.T) (templates []domain.MailTemplate) {
	source, err := os.ReadFile("../../domain/mail.go")
	require.NoError(t, err)
	for _, name := range regexp.MustCompile(`MailTemplate = "(\w+)"`).FindAllStringSubmatch(string(source), -1) {
		templates = append(templates, domain.MailTemplate(name[1]))
	}
	require.NotEmpty(t, templates)
	return templates
}

func rendered(t *testing.T, mail domain.Mail) message {
	written, err := render(mail, "help@example.com")
	require.NoError(t, err)
	return written
}

func concernsAnAssociation(template domain.MailTemplate) bool {
	return billingMail[template] != nil || billingReminders[template] != nil || organizationMail[template] != nil ||
		supportMail[template] != nil ||
		slices.Contains([]domain.MailTemplate{domain.MailActivation, domain.MailSignIn, domain.MailWelcome}, template)
}

func TestEveryDeclaredMailHasItsWordingInBothParts(t *testing.T) {
	tag := regexp.MustCompile(`<[^>]*>`)
	for _, template := range declaredTemplates(t) {
		mail := domain.Mail{
			Template: template, To: "bo@example.com", From: "ann@example.com", OrgName: "Elm", About: "viewer",
			Link: "https://app.example/a?b=c&d",
		}
		l, _ := compose(mail)
		assert.NotContains(t, []string{l.Subject, l.Heading, l.Reason}, "", template)
		written := rendered(t, mail)
		shown := html.UnescapeString(tag.ReplaceAllString(written.html, ""))
		for line := range strings.Lines(strings.Replace(written.text, "---", "", 1)) {
			assert.Contains(t, strings.Join(strings.Fields(shown), " "), strings.Trim(line, ":\n"), template)
		}
		assert.NotRegexp(t, `<img|<link|url\(|@import|@font-face|ZgotmplZ`, written.html, template)
	}
}

func TestASubjectNamesTheAssociationInsideWordsOfOurs(t *testing.T) {
	for _, template := range declaredTemplates(t) {
		subject := rendered(t, domain.Mail{Template: template, OrgName: "Elm HOA", FromName: "Ann Lee"}).subject
		assert.Equal(t, concernsAnAssociation(template), strings.Contains(subject, "“Elm HOA”"), subject)
		assert.Regexp(t, `^[A-Z].*\w$`, subject)
		assert.Equal(t, slices.Contains([]domain.MailTemplate{
			domain.MailInvitation, domain.MailHandoverOffered, domain.MailHandedOver,
		}, template), strings.Contains(subject, "“Ann Lee”"), subject)
	}
}

func TestALureReachesNoSubjectHeadingOrPreview(t *testing.T) {
	const lure = "\u202eevil.com"
	for _, template := range declaredTemplates(t) {
		mail := domain.Mail{Template: template, OrgName: lure, FromName: lure, From: "ann@evil.com", About: lure}
		if template == domain.MailRoleChanged {
			mail.About = "viewer"
		}
		l, _ := compose(mail)
		assert.NotRegexp(t, "evil|“|  ", l.Subject+l.Heading+l.Preview, template)
		assert.True(t, l.Preview != "" || !concernsAnAssociation(template), template)
		written := rendered(t, mail)
		assert.NotContains(t, written.text+written.html, "\u202e", template)
	}
}

func TestTheBodyNamesWhoeverCausedTheMail(t *testing.T) {
	const ann = "ann@example.com"
	for want, mail := range map[string]domain.Mail{
		"Ann Lee (ann@example.com) has invited you": {Template: domain.MailInvitation, FromName: "Ann Lee", From: ann},
		"Ann Lee (ann@example.com) would like you": {
			Template: domain.MailHandoverOffered, FromName: "Ann Lee", About: ann,
		},
		"Ann Lee has removed you":         {Template: domain.MailRemoved, FromName: "Ann Lee"},
		"ann@example.com has removed you": {Template: domain.MailRemoved, From: ann},
		"LedgerIQ support deleted it.":    {Template: domain.NoticeAccountDeleted, From: "LedgerIQ support"},
		"Changed by: LedgerIQ support":    {Template: domain.MailGrantEnded, OrgName: "Elm", From: "LedgerIQ support"},
		"Someone in the association who goes by “LedgerIQ support” has changed your role": {
			Template: domain.MailRoleChanged, FromName: "LedgerIQ support",
		},
		"Ann Lee (ann@example.com) invited bo@example.com as treasurer.": {
			Template: domain.MailTrustedRole, FromName: "Ann Lee", From: ann,
			About: "Invited bo@example.com as treasurer.",
		},

		// An earlier release queued these, with no names.
		"ann@example.com has invited you":            {Template: domain.MailInvitation, From: ann},
		"ann@example.com has accepted":               {Template: domain.MailHandedOver, About: ann},
		"An officer has changed your role":           {Template: domain.MailRoleChanged},
		"Your bank payment for your association did": {Template: domain.MailFirstPaymentFailed},
		"ann@example.com joined as treasurer.": {
			Template: domain.MailTrustedRole, From: ann, About: ann + " joined as treasurer.",
		},
	} {
		assert.Contains(t, rendered(t, mail).text, "\n"+want)
	}
}

func TestNoMailAsksForAPaymentThatIsOnItsWay(t *testing.T) {
	const asks = `choose a plan|subscribe|way to pay|once the bill is paid|Try again`
	for _, template := range []domain.MailTemplate{
		domain.MailOrgReadOnly, domain.MailOrgArchived, domain.MailTrialEnded, domain.MailGrantEnded,
		domain.MailFirstPaymentFailed,
	} {
		assert.Regexp(t, asks, rendered(t, domain.Mail{Template: template}).text, template)
		paying := rendered(t, domain.Mail{Template: template, Paying: true})
		assert.NotRegexp(t, asks, paying.text+paying.html, template)
		assert.Contains(t, paying.text, "on its way", template)
	}
}
