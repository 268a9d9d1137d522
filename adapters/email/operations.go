package email

import (
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

var operationsMail = wordings{
	domain.MailOperatorAlert: func(mail domain.Mail) letter {
		return letter{
			Subject: "LedgerIQ needs a look",
			Heading: "New alerts",
			Preview: "Something needs an operator's attention.",
			Before:  strings.Split(mail.About, "\n"),
			After:   []string{"The console, and `ledgeriq alerts`, list those that are still open."},
			Reason:  "this address is set to receive the service's alerts",
		}
	},
}
