package organization

import (
	"fmt"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

const (
	// MaxSupportHours is the longest that one consent lasts.
	MaxSupportHours = 72
	// VisitLifetime is short, because a backend may trust a visit's token until it expires.
	VisitLifetime = 5 * time.Minute
)

// Refusals that concern support's visits.
var (
	ErrSupportNotAllowed = domain.NewError(domain.KindForbidden, "support_not_allowed",
		"This association has not allowed support to look. Ask its president to allow it, under Association.")
	ErrSupportReadOnly = domain.NewError(domain.KindForbidden, "support_read_only",
		"Support can only look at this association’s pages.")
)

// SupportEnd returns when a consent for so many hours ends.
func SupportEnd(hours int, now time.Time) (time.Time, error) {
	if hours < 1 || hours > MaxSupportHours {
		return time.Time{}, domain.Invalid(domain.FieldError{
			Field: "hours", Message: fmt.Sprintf("Choose from 1 to %d hours.", MaxSupportHours),
		})
	}
	return now.Add(time.Duration(hours) * time.Hour).Truncate(time.Second), nil
}

// Visit is one look at an organisation's pages by an operator, with its president's consent.
type Visit struct {
	ID  uuid.UUID
	Org Summary
	// SessionID is the operator's own session, which the visit does not outlast.
	SessionID uuid.UUID
	EndsAt    time.Time
}

// NewVisit starts a visit that ends with the consent at the latest.
func NewVisit(by Principal, org Summary, consentEnds, now time.Time) Visit {
	visit := Visit{ID: uuid.New(), Org: org, SessionID: by.SessionID, EndsAt: now.Add(VisitLifetime)}
	if consentEnds.Before(visit.EndsAt) {
		visit.EndsAt = consentEnds
	}
	return visit
}

// OnVisit is the signed-in operator as a viewer of a read-only organisation, and of no other. A service that knows
// nothing of visits then also lets them only read.
func (p Principal) OnVisit(visit Visit, status Status) (Principal, error) {
	if _, err := p.AsConsole(); err != nil {
		return Principal{}, err
	}
	if !status.Readable() {
		return Principal{}, ErrSupportNotAllowed.Saying(
			"This association is not open, so it has no pages to look at.")
	}
	membership := Membership{Org: visit.Org, Role: RoleViewer, Tenure: Tenure{EndsAt: visit.EndsAt}}
	// The token names the visit in place of the session, so that it can never be taken for the operator's own.
	p.SessionID, p.AuthenticatedAt, p.User.Operator = visit.ID, time.Time{}, false
	return p.In(Access{Membership: membership, Status: StatusReadOnly, Visit: true}), nil
}

// Visiting reports whether the principal is an operator on a visit.
func (p Principal) Visiting() bool { return len(p.Memberships) == 1 && p.Memberships[0].Visit }

// Visited returns the audit entry by which the board learns who looked, and why.
func Visited(by Principal, operator identity.User) AuditEntry {
	return by.Did(ActionSupportVisited, "Looked at the association’s pages. It was %s, who gave this reason: “%s”",
		by.NameWithAddress(operator), by.Reason)
}
