package billing

import (
	"cmp"
	"slices"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Contact is whom invoices are made out to, and sent to. In a change, an empty field is left as it is.
type Contact struct {
	Name    domain.Name
	Address domain.Address
	Email   domain.Email
}

// Customer is what Stripe says about who pays for a subscription, and how.
type Customer struct {
	ID string
	// Name and Street, the first line of the address, are not stored.
	Name     domain.Name
	Street   domain.Address
	Email    domain.Email
	Method   PaymentMethod
	Discount Discount
}

// Amount is a sum of money. It is zero, with no currency, if there is none.
type Amount struct {
	Cents    int64
	Currency string
}

// CustomerRecord is what we keep of an organisation's customer: enough to show while Stripe is down, and to tell our
// own changes from those made in the portal.
type CustomerRecord struct {
	Customer
	// Next is the next invoice's amount, with discounts, credit and tax.
	Next Amount
	// Sent is the association's details as we last gave them to Stripe.
	Sent Contact
	// ChosenEmail is empty while the billing email follows whoever can pay.
	ChosenEmail domain.Email
	// ResumedWith is the payment method that was last tried for a paused subscription.
	ResumedWith string
	// EmailErased is true while Stripe has the address of someone who was erased. Email is then empty.
	EmailErased bool
}

// Association is our side of a customer's details.
type Association struct {
	// Name is empty if the association has none of its own yet.
	Name    domain.Name
	Address domain.Address
	// Payers lists the addresses of those who can pay, longest-serving first.
	Payers []domain.Email
}

// StartWith begins the record of a customer that we have not synced before. buyer is what was entered at its checkout,
// as far as Stripe still knows. A detail that has changed since then was corrected by someone, and is kept.
func (r CustomerRecord) StartWith(fetched Customer, buyer Contact, ours Association) CustomerRecord {
	started := CustomerRecord{Customer: fetched, ChosenEmail: r.ChosenEmail}
	started.Email, started.EmailErased = cmp.Or(buyer.Email, fetched.Email), r.EmailErased && r.ID == ""
	if buyer.Name != "" && fetched.Name != "" && fetched.Name != buyer.Name {
		started.Sent.Name = ours.Name
	}
	if buyer.Name != "" && fetched.Street != "" && fetched.Street != buyer.Address {
		started.Sent.Address = ours.Address
	}
	return started
}

// Observe takes in the customer as just fetched. An email that is neither the last one seen nor the last one sent was
// typed into the portal, and so is the board's choice.
func (r CustomerRecord) Observe(fetched Customer) CustomerRecord {
	if r.EmailErased {
		fetched.Email = ""
	}
	if fetched.Email != "" && fetched.Email != r.Email && fetched.Email != r.Sent.Email {
		r.ChosenEmail = fetched.Email
	}
	r.Customer = fetched
	return r
}

// Changes returns what Stripe must be told. The name and the address are sent only when they change on our side, so a
// correction in the portal stands until then.
func (r CustomerRecord) Changes(ours Association) (change Contact) {
	if ours.Name != r.Sent.Name && ours.Name != r.Name {
		change.Name = ours.Name
	}
	if ours.Address != r.Sent.Address {
		change.Address = ours.Address
	}
	email := r.ChosenEmail
	if email == "" && len(ours.Payers) > 0 && !slices.Contains(ours.Payers, r.Email) {
		email = ours.Payers[0]
	}
	if email != r.Email {
		change.Email = email
	}
	return change
}

// AfterSending returns the record once Stripe has taken the changes.
func (r CustomerRecord) AfterSending(ours Association) CustomerRecord {
	r.Email = cmp.Or(r.Changes(ours).Email, r.Email)
	r.EmailErased = r.EmailErased && r.Email == ""
	r.Sent = Contact{Name: ours.Name, Address: ours.Address, Email: r.Email}
	return r
}
