package ports

import (
	"context"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// Directory holds the operators' searches.
type Directory interface {
	// Organizations matches part of a name, or of any of an organisation's IDs, and lists the oldest first.
	Organizations(ctx context.Context, words string) ([]organization.Organization, error)
	// Browse is a wider search than Organizations, a page at a time. It sets Total.
	Browse(ctx context.Context, search OrgSearch, page domain.PageRequest) (domain.Page[ListedOrg], error)
	// WithStripeID finds the organisations that a stored ID of Stripe's, or an invoice's number, belongs to.
	WithStripeID(ctx context.Context, id string) ([]uuid.UUID, error)
	// People matches part of an address, a name or an ID, and lists by address. It sets Total.
	People(ctx context.Context, words string, page domain.PageRequest) (domain.Page[identity.User], error)
	// Mail lists the newest first.
	Mail(ctx context.Context, filter MailFilter, page domain.PageRequest) (domain.Page[MailRecord], error)
	Backlog(ctx context.Context) (Backlog, error)
}

// OrgSearch selects organisations. A zero field matches them all.
type OrgSearch struct {
	// Words is part of the organisation's name, postal address or IDs, or of a member's name or address.
	// It also matches a whole address that is invited.
	Words string
	// Also lists organisations that count as matching Words.
	Also []uuid.UUID
	// Status is compared with the saved one, which can be a few minutes behind the clock.
	Status organization.Status
	AtRisk bool
	// ByName sorts by name. Otherwise the newest comes first.
	ByName bool
}

// ListedOrg is an organisation, with the address of its newest president, if it has one.
type ListedOrg struct {
	organization.Organization
	President domain.Email
}

// MailFilter selects mail. OrgID is not combined with the other fields.
type MailFilter struct {
	OrgID uuid.UUID
	To    domain.Email
	// Troubled selects mail that is unsent after an attempt.
	Troubled bool
}

// MailRecord is the delivery record of one mail.
type MailRecord struct {
	ID        uuid.UUID
	To        domain.Email
	Template  domain.MailTemplate
	Status    string
	Attempts  int
	LastError string
	// SentAt is zero until the mail server has accepted it.
	QueuedAt, SentAt time.Time
	// Link is set only if the mailer exposes links.
	Link string
}

// Bounced reports whether the mail server said that the address takes no mail.
func (m MailRecord) Bounced() bool {
	return m.Status == "failed" && strings.HasPrefix(m.LastError, ErrUndeliverable.Error())
}

// Backlog counts paid purchases that have no tenant yet, unsent mail, and complete tenants.
type Backlog struct{ Unprovisioned, MailWaiting, MailFailed, Tenants int }

// OperatorLog records what operators do.
type OperatorLog interface {
	Add(ctx context.Context, entry operations.OperatorEntry) error
	// Page lists the newest first.
	Page(ctx context.Context, filter LogFilter, page domain.PageRequest) (domain.Page[operations.OperatorEntry], error)
}

// LogFilter selects entries of the operators' log. Its zero value selects them all.
type LogFilter struct {
	// SubjectID is an organisation's or a user's.
	SubjectID uuid.UUID
	// WithoutLooks leaves out the commands whose verb is "show".
	WithoutLooks bool
}

// Operators stores who may open the console.
type Operators interface {
	List(ctx context.Context) ([]identity.User, error)
	// Set makes a user an operator from that time. The zero time ends it.
	Set(ctx context.Context, userID uuid.UUID, since time.Time) error
}

// StripeDirectory finds things in the Stripe account for an operator.
type StripeDirectory interface {
	// CustomerOf returns the customer that an object belongs to, and nothing for text that is no such object's ID.
	CustomerOf(ctx context.Context, id string) (string, error)
	// DashboardURL is where Stripe shows a subscription.
	DashboardURL(subscriptionID string) string
}
