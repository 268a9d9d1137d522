package organization

import "github.com/hoa-ledgeriq/ledgeriq/domain"

// Caused returns the mail with the principal named as its cause, if the principal is a user or an operator.
func (p Principal) Caused(mail domain.Mail) domain.Mail {
	if p.kind == kindUser || p.kind == kindOperator || p.AtConsole() {
		author := p.Author()
		mail.From, mail.FromName = author.Name, author.FullName
	}
	return mail
}

// CausedFor is Caused for a mail to a member. It leaves out a user's address unless the reader's role may see it.
func (p Principal) CausedFor(reader Role, mail domain.Mail) domain.Mail {
	if mail = p.Caused(mail); p.IsUser() && !reader.Holds(PermissionSeeEmails) {
		mail.From = ""
	}
	return mail
}
