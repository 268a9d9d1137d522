package email

import (
	"fmt"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

const appointedSubject = "You are now president of an association on LedgerIQ"

func appointedNews(mail domain.Mail) string {
	return fmt.Sprintf("LedgerIQ support has made you president of %s.", mail.OrgName)
}

func readyNews(mail domain.Mail) string {
	return fmt.Sprintf("%s is ready, and you are its president.", mail.OrgName)
}

// activationLetter is for a new president who has no account yet.
func activationLetter(mail domain.Mail) letter {
	subject, news := "Activate your LedgerIQ account", readyNews(mail)
	ifNot := "If you were not expecting this, you can ignore this email."
	switch domain.Occasion(mail.About) {
	case domain.OccasionPurchase:
		news, ifNot = "Thank you for choosing LedgerIQ. "+news, "If you did not sign up, you can ignore this email."
	case domain.OccasionAppointment:
		subject, news = appointedSubject, appointedNews(mail)
	default:
	}
	return letter{
		Subject: subject,
		Before:  []string{news, "Choose a password to get started."},
		Action:  "Activate your account",
		After:   []string{linkValidity(mail) + " If it has expired, open it anyway to ask for a new one.", ifNot},
	}
}

// signInLetter is for a new president who already has an account.
func signInLetter(mail domain.Mail) letter {
	subject, news := "Sign in to your new association on LedgerIQ", readyNews(mail)
	ifNot := "If you were not expecting this, please reply to this email."
	switch domain.Occasion(mail.About) {
	case domain.OccasionPurchase:
		ifNot = "If you did not make this purchase, someone else gave your address. " +
			"That does not let them into your account."
	case domain.OccasionAppointment:
		subject, news = appointedSubject, appointedNews(mail)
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
