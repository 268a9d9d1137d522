package email

import (
	"cmp"
	"fmt"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// quoted puts a name into part of a subject, in place of the format's %s. If nothing of the name is safe there, it
// returns the fallback.
func quoted(format string, name domain.Name, fallback string) string {
	if safe := subjectName(name); safe != "" {
		return fmt.Sprintf(format, "“"+safe+"”")
	}
	return fallback
}

// yourAssociation names the association in a subject, for someone who belongs to it.
func yourAssociation(mail domain.Mail) string { return quoted("%s", mail.OrgName, "your association") }

// anAssociation names the association in a subject, for someone who may not know it.
func anAssociation(mail domain.Mail) string { return quoted("%s", mail.OrgName, "an association") }

func associationFact(mail domain.Mail) fact { return fact{"Association", string(mail.OrgName)} }

// person is someone whom a mail's body names. Either field may be empty, and mail that an earlier release queued has
// no name.
type person struct {
	name domain.Name
	// address may instead be a fixed name of ours, such as "LedgerIQ support".
	address string
}

// sender is whoever caused the mail.
func sender(mail domain.Mail) person { return person{mail.FromName, mail.From} }

// String gives the address beside the name, since anybody can choose any name.
func (p person) String() string {
	name := string(p.name)
	switch {
	case name != "" && p.address != "":
		return fmt.Sprintf("%s (%s)", name, p.address)
	case ourName.MatchString(plainName(name)):
		return fmt.Sprintf("Someone in the association who goes by “%s”", name)
	default:
		return cmp.Or(name, p.address)
	}
}

// or returns the person for the start of a sentence, or the fallback if nothing is known of them.
func (p person) or(fallback string) string { return cmp.Or(p.String(), fallback) }

// short is for a letter that has already named the person in full. A name that imitates ours gives way to the address.
func (p person) short() string {
	if p.name == "" || ourName.MatchString(plainName(string(p.name))) {
		return p.address
	}
	return string(p.name)
}
