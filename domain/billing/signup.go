package billing

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

// Refusals on the way to a purchase.
var (
	ErrNotConfigured = domain.NewError(domain.KindUnavailable, "not_configured",
		"Payments are not set up on this service yet.")
	ErrNotYourCheckout = domain.NewError(domain.KindForbidden, "not_your_checkout",
		"The address can be corrected only in the browser that the order was placed in. "+
			"Please contact LedgerIQ support.")
	ErrBuyerActivated = domain.NewError(domain.KindConflict, "already_activated",
		"This association already belongs to an active account, so its address cannot be changed here. "+
			"If that account is not yours, please contact LedgerIQ support.")
	ErrCheckoutNotFound = domain.NewError(domain.KindNotFound, "checkout_not_found",
		"We have no record of this checkout. Check that the link is complete.")
)

// Signup is one attempt to buy a tenant: one Stripe checkout, and at most one organisation.
type Signup struct {
	ID         uuid.UUID
	CheckoutID string
	Plan       PlanID
	// Email is what the buyer typed, until Stripe reports the address they paid with. It may be empty until then.
	Email domain.Email
	// CorrectedEmail is empty unless the buyer has said that Email is wrong.
	CorrectedEmail domain.Email
	BusinessName   domain.Name
	Payment        Payment
	// SubscriptionID is empty until the checkout is complete.
	SubscriptionID string
	// Abandoned is true if the subscription ended before we had a usable address for the buyer.
	Abandoned bool
	// OrgID is set once the payment has settled.
	OrgID uuid.UUID
	// RenewsOrgID is set from the start if the purchase resubscribes an existing organisation.
	RenewsOrgID uuid.UUID
	CheckoutURL string
	// OrderKey is equal for repeats of the same order. It is nil if repeats cannot be detected.
	OrderKey []byte
	// BrowserHash identifies the browser that placed the order. It is nil if a signed-in member placed it.
	BrowserHash []byte
	// TrialUnchecked is true for a trial without a card, until we know whether it is its buyer's first.
	TrialUnchecked bool
	// BuyerErased is true once the buyer has been forgotten at their request. It is read-only.
	BuyerErased bool
	CreatedAt   time.Time
}

// adoptedPrefix begins the placeholder CheckoutID of a subscription that had no checkout.
const adoptedPrefix = "adopted:"

// AdoptedSignup records a subscription that was made outside LedgerIQ as a renewal of an existing organisation.
func AdoptedSignup(sub Subscription, orgID uuid.UUID, orgName domain.Name, now time.Time) Signup {
	return Signup{
		ID:             uuid.New(),
		CheckoutID:     adoptedPrefix + sub.ID,
		SubscriptionID: sub.ID,
		Plan:           sub.Plan,
		BusinessName:   orgName,
		Payment:        PaymentSettled,
		RenewsOrgID:    orgID,
		CreatedAt:      now,
	}
}

// Adopted reports whether the signup has no checkout.
func (s Signup) Adopted() bool { return strings.HasPrefix(s.CheckoutID, adoptedPrefix) }

// MayOwn reports whether the subscription can be the one that this signup's checkout created. Metadata that names the
// signup is no proof, since it can be copied to another subscription in Stripe.
func (s Signup) MayOwn(subscriptionID string) bool {
	return s.SubscriptionID == subscriptionID || s.SubscriptionID == "" && s.Payment != PaymentExpired
}

// OrgName is what the purchase's organisation is called, even if the buyer gave no name.
func (s Signup) OrgName() domain.Name { return cmp.Or(s.BusinessName, PlaceholderName) }

// PlaceholderName is what an association is called until it is given a name.
const PlaceholderName domain.Name = "My association"

// TrialKeys identifies the person who takes a trial without a card, by their account and by their mailbox, so that
// neither a new address nor a new account earns another. The keys outlive the account, and so are hashes.
func TrialKeys(user identity.User) [][]byte {
	mailbox := user.Email.Mailbox()
	return [][]byte{domain.HashToken("trial user " + user.ID.String()), domain.HashToken("trial " + mailbox)}
}

// TakeEmail keeps the address that Stripe has for a new association's buyer. For a renewal, Stripe has the customer's
// billing address, which need not be the member's. An erased buyer's is needed again only if they go on to pay.
func (s *Signup) TakeEmail(raw string) {
	if email, err := domain.ParseEmail(raw); err == nil && !s.Renews() && (s.Paid() || !s.BuyerErased) {
		s.Email = email
	}
}

// Buyer returns the address of the person who becomes the organisation's president.
func (s Signup) Buyer() domain.Email { return cmp.Or(s.CorrectedEmail, s.Email) }

// CorrectionWindow is how long a buyer can correct their address. It allows for a bank debit to clear, and then for the
// buyer to notice that no mail has come.
const CorrectionWindow = 30 * 24 * time.Hour

// MayReplaceBuyer reports whether a correction of the buyer's address may take the organisation from its only member.
// seen is whether that member has used a session since they joined.
func (s Signup) MayReplaceBuyer(member identity.User, joinedAt time.Time, seen bool, now time.Time) bool {
	if member.Email != s.Buyer() {
		return false
	}
	// If an earlier correction named a verified user, refusing the next one would reveal that the address is
	// registered. So it is allowed until that user is seen, for as long as session records can show that.
	untouched := s.CorrectedEmail != "" && !seen && now.Sub(joinedAt) < identity.EndedSessionsKept
	return !member.EmailVerified || untouched
}

// Undecided reports whether the signup may still be paid.
func (s Signup) Undecided() bool { return s.Payment == PaymentOpen || s.Payment == PaymentProcessing }

// Paying reports whether the signup's first payment has been made, and has yet to clear.
func (s Signup) Paying() bool { return s.Payment == PaymentProcessing }

// Paid reports whether the buyer has parted with money, and is owed a tenant for it.
func (s Signup) Paid() bool { return s.Paying() || s.Payment == PaymentSettled && !s.Abandoned }

// RepeatWindow is how long a repeated order is sent to its earlier checkout, which cannot be paid twice.
const RepeatWindow = time.Hour

// Renews reports whether the purchase is for an existing organisation.
func (s Signup) Renews() bool { return s.RenewsOrgID != uuid.Nil }

// HasOrganization reports whether the purchase has produced its organisation.
func (s Signup) HasOrganization() bool { return s.OrgID != uuid.Nil }

// Describe names the signup for an operator.
func (s Signup) Describe() string {
	return fmt.Sprintf("“%s” (signup %s, by %s)", s.OrgName(), s.ID, cmp.Or(s.Buyer(), "an unknown buyer"))
}

// SignupRef is whatever is known of a signup. Any one field finds it.
type SignupRef struct {
	CheckoutID, SubscriptionID string
	SignupID                   uuid.UUID
}

// Renewals is an organisation's attempts to resubscribe, newest first.
type Renewals []Signup

// Current returns the renewal whose payment is under way, or else the newest. It is zero if there is none.
func (r Renewals) Current() Signup {
	if len(r) == 0 {
		return Signup{}
	}
	return r[max(0, slices.IndexFunc(r, Signup.Paying))]
}

// Open lists the renewals that can still be paid on Stripe's checkout page.
func (r Renewals) Open() Renewals {
	return slices.DeleteFunc(slices.Clone(r), func(s Signup) bool { return s.Payment != PaymentOpen })
}
