package email

import (
	"fmt"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

const appointedSubject = "You are now president of an association on LedgerIQ"

func appointed(mail domain.Mail) string {
	return fmt.Sprintf("LedgerIQ support has made you president of %s.", mail.OrgName)
}

func ready(mail domain.Mail) string {
	return fmt.Sprintf("%s is ready, and you are its president.", mail.OrgName)
}

// activation is for a president who has no account yet.
func activation(mail domain.Mail) letter {
	subject, news := "Activate your LedgerIQ account", ready(mail)
	ifNot := "If you were not expecting this, you can ignore this email."
	switch domain.Occasion(mail.About) {
	case domain.OccasionPurchase:
		news, ifNot = "Thank you for choosing LedgerIQ. "+news, "If you did not sign up, you can ignore this email."
	case domain.OccasionAppointment:
		subject, news = appointedSubject, appointed(mail)
	default:
	}
	return letter{
		Subject: subject,
		Before:  []string{news, "Choose a password to get started."},
		Action:  "Activate your account",
		After:   []string{worksOnce(mail) + " If it has expired, open it anyway to ask for a new one.", ifNot},
	}
}

// signIn is for one who has.
func signIn(mail domain.Mail) letter {
	subject, news := "Sign in to your new association on LedgerIQ", ready(mail)
	ifNot := "If you were not expecting this, please reply to this email."
	switch domain.Occasion(mail.About) {
	case domain.OccasionPurchase:
		ifNot = "If you did not make this purchase, someone else gave your address. " +
			"That does not let them into your account."
	case domain.OccasionAppointment:
		subject, news = appointedSubject, appointed(mail)
	default:
	}
	return letter{
		Subject: subject,
		Before: []string{
			news,
			"You already have an account, so sign in as you always do. Nothing else about your account has changed.",
		},
		Action: "Sign in",
		After:  []string{ifNot},
	}
}
