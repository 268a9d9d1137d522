//go:build e2e

// Package browser runs the Playwright tests in web/e2e. Going through the
// harness means that a browser's requests are checked like any other test's.
package browser

import (
	"cmp"
	"log/slog"
	"os"
	"os/exec"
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

func TestMain(m *testing.M) { os.Exit(harness.Main(m)) }

func TestInChromium(t *testing.T) {
	w := harness.New(t)
	sendEveryMail(t, w)
	args := append([]string{"run", "--silent", "e2e", "--"}, strings.Fields(os.Getenv("E2E_ARGS"))...)
	cmd := exec.CommandContext(t.Context(), "npm", args...)
	cmd.Dir = "../../web"
	cmd.Env = append(os.Environ(), "LEDGERIQ_URL="+w.URL)
	cmd.Stdout, cmd.Stderr = os.Stdout, os.Stderr
	require.NoError(t, cmd.Run())
}

// sendEveryMail reads the templates from their declarations, so that a new one is tested without being listed here.
func sendEveryMail(t *testing.T, w *harness.World) {
	config, err := settings.Load(func(name string) string { return w.Settings[name] })
	require.NoError(t, err)
	source, err := os.ReadFile("../../domain/mail.go")
	require.NoError(t, err)
	about := map[domain.MailTemplate]string{
		domain.MailInvitation: "treasurer", domain.MailRoleChanged: "treasurer",
		domain.NoticePasskeyAdded: "Kitchen laptop", domain.NoticePasskeyRemoved: "Kitchen laptop",
		domain.NoticeProviderLinked: "Google", domain.NoticeProviderUnlinked: "Google",
		domain.MailPaymentFailed:      "January 4, 2027 at 9:00 AM CST",
		domain.MailPaymentNeedsAction: "January 4, 2027 at 9:00 AM CST",
		domain.MailOperatorAlert:      "“Maple Court HOA” has disputed a payment.",
	}
	mailer := email.New(config.SMTP, config.MailFrom, config.Contact.SupportEmail, slog.Default())
	for _, declared := range regexp.MustCompile(`MailTemplate = "(\w+)"`).FindAllStringSubmatch(string(source), -1) {
		template := domain.MailTemplate(declared[1])
		require.NoError(t, mailer.Send(t.Context(), domain.Mail{
			ID:           uuid.New(),
			Template:     template,
			To:           "every-mail@example.com",
			From:         "president@example.com",
			OrgName:      "Maple Court HOA, Inc.",
			About:        cmp.Or(about[template], "treasurer@example.com"),
			Link:         w.URL + "/login",
			LinkLifetime: 72 * time.Hour,
		}))
	}
}
