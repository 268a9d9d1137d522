package email

import (
	"fmt"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

var identityMail = wordings{
	domain.MailActivation: activationLetter,
	domain.MailSignIn:     signInLetter,
	domain.MailWelcome: func(mail domain.Mail) letter {
		return letter{
			Subject: "Welcome to LedgerIQ",
			Before: []string{
				fmt.Sprintf("Your account is active. From now on, sign in as %s with the password you chose.", mail.To),
				fmt.Sprintf("Four short steps will get %s ready for your board.", mail.OrgName),
			},
			Action: "Set up your association",
		}
	},
	domain.MailVerifyEmail: func(mail domain.Mail) letter {
		return letter{
			Subject: "Confirm your email address",
			Before:  []string{"Welcome to LedgerIQ. Please confirm that this address is yours."},
			Action:  "Confirm your address",
			After: []string{
				linkValidity(mail),
				"If you did not create an account, ignore this email. " +
					"Whoever did cannot use your address to join anything.",
			},
		}
	},
	domain.MailConfirmEmail: func(mail domain.Mail) letter {
		return letter{
			Subject: "Confirm your new email address",
			Before: []string{
				"You asked to move your LedgerIQ account to this address. If the link asks you to sign in, " +
					"use your old address.",
			},
			Action: "Confirm your new address",
			After:  []string{linkValidity(mail), "If this was not you, ignore this email."},
		}
	},
	domain.MailResetPassword: func(mail domain.Mail) letter {
		return letter{
			Subject: "Reset your LedgerIQ password",
			Before:  []string{"Someone, we hope you, asked to reset the password for this address."},
			Action:  "Choose a new password",
			After: []string{
				linkValidity(mail),
				"If this was not you, ignore this email. Your password stays as it is.",
			},
		}
	},
	domain.NoticeEmailChanged: func(mail domain.Mail) letter {
		return letter{
			Subject: "Your LedgerIQ account has a new address",
			Before: []string{
				fmt.Sprintf("Your account now signs in as %s.", mail.About),
				"Any outside account that was linked to it still signs in, " +
					"until it is unlinked under Settings.",
				replyIfNotYou,
			},
		}
	},
	domain.NoticeAccountDeleted: func(domain.Mail) letter {
		return letter{
			Subject: "Your LedgerIQ account was deleted",
			Before: []string{
				"Your account and its ways of signing in are gone. Your associations keep their records.",
				replyIfNotYou,
			},
		}
	},
}
