package email

import (
	"fmt"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// activationLetter is for a new president who has no account yet.
func activationLetter(mail domain.Mail) letter {
	l := presidentLetter(mail, "Activate your account"+quoted(" for %s", mail.OrgName, "")+" on LedgerIQ")
	ifNot := "If you were not expecting this, you can ignore this email."
	if domain.Occasion(mail.About) == domain.OccasionPurchase {
		l.Before[0] = "Thank you for choosing LedgerIQ. " + l.Before[0]
		ifNot = "If you did not sign up, you can ignore this email."
	}
	l.Preview = "Choose a password to get started."
	l.Before = append(l.Before, l.Preview)
	l.Action = "Activate your account"
	l.After = []string{linkValidity(mail) + " If it has expired, open it anyway to ask for a new one.", ifNot}
	return l
}

// signInLetter is for a new president who already has an account.
func signInLetter(mail domain.Mail) letter {
	l := presidentLetter(mail, "Your new association"+quoted(" %s", mail.OrgName, "")+" is ready on LedgerIQ")
	ifNot := "If you were not expecting this, please reply to this email."
	if domain.Occasion(mail.About) == domain.OccasionPurchase {
		ifNot = "If you did not make this purchase, someone else gave your address. " +
			"That does not let them into your account."
	}
	l.Preview = "You already have an account, so sign in as you always do."
	l.Before = append(l.Before, l.Preview+" Nothing else about your account has changed.")
	l.Action, l.After = "Sign in", []string{ifNot}
	return l
}

// presidentLetter opens a letter to a new president. An appointment has a subject of its own.
func presidentLetter(mail domain.Mail, subject string) letter {
	l := letter{
		Subject: subject,
		Heading: "Your association is ready",
		Before:  []string{fmt.Sprintf("%s is ready, and you are its president.", mail.OrgName)},
		Facts:   []fact{associationFact(mail), roleFact("president"), {"Sent by", sender(mail).String()}},
		Reason:  "this address was given for an association's president on LedgerIQ",
	}
	if domain.Occasion(mail.About) == domain.OccasionAppointment {
		l.Subject = "You are now president of " + anAssociation(mail) + " on LedgerIQ"
		l.Heading = "You are now president"
		l.Before = []string{fmt.Sprintf("LedgerIQ support has made you president of %s on LedgerIQ.", mail.OrgName)}
	}
	return l
}
