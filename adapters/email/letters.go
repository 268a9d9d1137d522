package email

import (
	"fmt"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// compose holds the wording of every mail. Subjects are fixed, since anyone who pays can choose an association's name.
func compose(mail domain.Mail) (letter, bool) {
	switch mail.Template {
	case domain.MailActivation:
		return letter{
			Subject: "Activate your LedgerIQ account",
			Before: []string{
				fmt.Sprintf("Thank you for choosing LedgerIQ. %s is ready, and you are its president.", mail.OrgName),
				"Choose a password to get started.",
			},
			Action: "Activate your account",
			After: []string{
				fmt.Sprintf("This link works once, for %s. If it has expired, open it anyway to ask for a new one.", inWords(mail.LinkLifetime)),
				"If you did not sign up, you can ignore this email.",
			},
		}, true
	case domain.MailWelcome:
		return letter{
			Subject: "Welcome to LedgerIQ",
			Before: []string{
				fmt.Sprintf("Your account is active. From now on, sign in as %s with the password you chose.", mail.To),
				fmt.Sprintf("A short checklist will help you get %s ready for your board.", mail.OrgName),
			},
			Action: "Open your checklist",
		}, true
	case domain.MailSignIn:
		return letter{
			Subject: "Sign in to your new association on LedgerIQ",
			Before: []string{
				fmt.Sprintf("%s is ready, and you are its president.", mail.OrgName),
				"You already have an account, so sign in as you always do. Nothing else about your account has changed.",
			},
			Action: "Sign in",
			After:  []string{"If you did not make this purchase, someone else gave your address. That does not let them into your account."},
		}, true
	default:
		return letter{}, false
	}
}
