package email

import (
	"fmt"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// wordings maps each template to its text.
// Subjects never include an association's name, because anyone who pays can choose that name.
type wordings map[domain.MailTemplate]func(domain.Mail) letter

func compose(mail domain.Mail) (letter, bool) {
	for _, table := range []wordings{identityMail, notices, billingMail, organizationMail, operationsMail} {
		if write, found := table[mail.Template]; found {
			return write(mail), true
		}
	}
	return letter{}, false
}

const replyIfNotYou = "If this was not you, please reply to this email at once."

func linkValidity(mail domain.Mail) string {
	return fmt.Sprintf("This link works once, for %s.", durationInWords(mail.LinkLifetime))
}
