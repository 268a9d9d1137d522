package email

import (
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

var operationsMail = wordings{
	domain.MailOperatorAlert: func(mail domain.Mail) letter {
		return letter{
			Subject: "LedgerIQ needs a look",
			Before:  strings.Split(mail.About, "\n"),
			After:   []string{"`ledgeriq alerts` lists those that are still open."},
		}
	},
}
