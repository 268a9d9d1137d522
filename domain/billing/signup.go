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
	ErrNotConfigured    = domain.NewError(domain.KindUnavailable, "not_configured", "Payments are not set up on this service yet.")
	ErrNotYourCheckout  = domain.NewError(domain.KindForbidden, "not_your_checkout", "The address can be corrected only in the browser that the order was placed in. Please contact LedgerIQ support.")
	ErrBuyerActivated   = domain.NewError(domain.KindConflict, "already_activated", "This association already belongs to an active account, so its address cannot be changed here. If that account is not yours, please contact LedgerIQ support.")
	ErrCheckoutNotFound = domain.NewError(domain.KindNotFound, "checkout_not_found", "We have no record of this checkout. Check that the link is complete.")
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
	// Abandoned is true where the subscription ended while there was no address to give a tenant to.
	Abandoned bool
	// OrgID is set once the payment has settled.
	OrgID uuid.UUID
	// RenewsOrgID is set from the start where the purchase brings an organisation back.
	RenewsOrgID uuid.UUID
	CheckoutURL string
	// OrderKey is the same for a repeat of the same order, and nil where a repeat cannot be told.
	OrderKey []byte
	// BrowserHash knows the browser that placed the order. It is nil where a member placed it.
	BrowserHash []byte
	CreatedAt   time.Time
}

// adoptedPrefix begins what stands in for the checkout's ID where a subscription had no checkout.
const adoptedPrefix = "adopted:"

// AdoptedSignup ties a subscription that was made outside LedgerIQ to the organisation that it brings back.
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

// MayOwn is false for a subscription that names the signup only because its metadata was copied.
func (s Signup) MayOwn(subscriptionID string) bool {
	return s.SubscriptionID == subscriptionID || s.SubscriptionID == "" && s.Payment != PaymentExpired
}

// OrgName is what the purchase's organisation is called, even if the buyer gave no name.
func (s Signup) OrgName() domain.Name { return cmp.Or(s.BusinessName, "My association") }

// Buyer is the address that gets the association.
func (s Signup) Buyer() domain.Email { return cmp.Or(s.CorrectedEmail, s.Email) }

// CorrectionWindow is how long a buyer can correct their address. It outlasts a bank debit, and the wait for a mail that went astray.
const CorrectionWindow = 30 * 24 * time.Hour

// MayReplaceBuyer reports whether the buyer may move the association away from its only member.
// seen is whether that person has used a session since they joined.
func (s Signup) MayReplaceBuyer(member identity.User, joinedAt time.Time, seen bool, now time.Time) bool {
	if member.Email != s.Buyer() {
		return false
	}
	// A refusal after a correction would tell the buyer that the address has an account.
	untouched := s.CorrectedEmail != "" && !seen && now.Sub(joinedAt) < identity.EndedSessionsKept
	return !member.EmailVerified || untouched
}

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

// Current is the one whose payment is under way, or else the newest. It is zero if there is none.
func (r Renewals) Current() Signup {
	if len(r) == 0 {
		return Signup{}
	}
	return r[max(0, slices.IndexFunc(r, func(s Signup) bool { return s.Payment == PaymentProcessing }))]
}

// Open lists those that can still be paid at Stripe's page.
func (r Renewals) Open() Renewals {
	return slices.DeleteFunc(slices.Clone(r), func(s Signup) bool { return s.Payment != PaymentOpen })
}

// Undecided reports whether the signup may still be paid.
func (s Signup) Undecided() bool { return s.Payment == PaymentOpen || s.Payment == PaymentProcessing }

// RepeatWindow is how long a repeated order is sent to its earlier checkout, which cannot be paid twice.
const RepeatWindow = time.Hour

// Renews reports whether the purchase is for an existing organisation.
func (s Signup) Renews() bool { return s.RenewsOrgID != uuid.Nil }

// HasOrganization reports whether the purchase has produced its organisation.
func (s Signup) HasOrganization() bool { return s.OrgID != uuid.Nil }
