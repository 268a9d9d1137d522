package postgres

import (
	"context"
	"runtime"
	"sync"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// holders lets requests that arrive together share one query, since a round trip costs more than a row.
// Nothing is remembered: a request only ever joins a query that has not been sent, so it sees every earlier commit.
type holders struct {
	q *shareddb.Queries
	// slots bounds the queries in flight, while they answer promptly. While one is free, nobody waits for company.
	slots chan struct{}

	mu   sync.Mutex
	open *lookup
}

type lookup struct {
	ids []uuid.UUID
	// now is the latest of the callers' times, so that nobody's session outlives its end.
	now time.Time

	done chan struct{}
	rows []shareddb.ListSessionGrantsRow
	err  error
}

// slotPatience keeps a few stalled connections from holding up every request.
const slotPatience = 100 * time.Millisecond

var lookupsAtOnce = max(2, runtime.GOMAXPROCS(0)/2)

func newHolders(q *shareddb.Queries) *holders {
	return &holders{q: q, slots: make(chan struct{}, lookupsAtOnce)}
}

func (h *holders) Holder(ctx context.Context, id uuid.UUID, now time.Time) (ports.Holder, error) {
	l, first := h.join(id, now)
	if first {
		h.send(ctx, l)
	}
	select {
	case <-l.done:
		if l.err != nil {
			return ports.Holder{}, translate(l.err)
		}
		return toHolder(l.rows, id)
	case <-ctx.Done():
		return ports.Holder{}, translate(ctx.Err())
	}
}

func (h *holders) join(id uuid.UUID, now time.Time) (l *lookup, first bool) {
	h.mu.Lock()
	defer h.mu.Unlock()
	if first = h.open == nil; first {
		h.open = &lookup{done: make(chan struct{})}
	}
	if h.open.ids = append(h.open.ids, id); now.After(h.open.now) {
		h.open.now = now
	}
	return h.open, first
}

func (h *holders) send(ctx context.Context, l *lookup) {
	defer close(l.done)
	select {
	case h.slots <- struct{}{}:
		defer func() { <-h.slots }()
	case <-time.After(slotPatience):
	}
	h.mu.Lock()
	h.open = nil
	h.mu.Unlock()

	// The first caller's hanging up must not fail the others.
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), finishTimeout)
	defer cancel()
	l.rows, l.err = h.q.ListSessionGrants(ctx, l.ids, l.now)
}

func toHolder(rows []shareddb.ListSessionGrantsRow, sessionID uuid.UUID) (holder ports.Holder, err error) {
	err = ports.ErrNotFound
	for i := range rows {
		row := &rows[i]
		if row.SessionID != sessionID {
			continue
		}
		holder.User = toUser(shareddb.SharedUser{ID: row.UserID, Email: row.Email, FullName: row.FullName, IsEmailVerified: row.IsEmailVerified})
		holder.User.HasMFA, holder.AuthenticatedAt, err = row.HasMfa, orZero(row.AuthenticatedAt), nil
		if row.OrganizationID != nil {
			holder.Memberships = append(holder.Memberships, toMembership(row))
		}
	}
	return holder, err
}

func toMembership(row *shareddb.ListSessionGrantsRow) domain.Membership {
	return domain.Membership{Role: domain.Role(*row.Role), Org: toOrganization(shareddb.SharedOrganization{
		ID:                   *row.OrganizationID,
		Name:                 *row.Name,
		SchemaName:           *row.SchemaName,
		PlanLevel:            *row.PlanLevel,
		ProvisionedAt:        row.ProvisionedAt,
		StripeCustomerID:     row.StripeCustomerID,
		StripeSubscriptionID: row.StripeSubscriptionID,
		SubscriptionStatus:   *row.SubscriptionStatus,
		TrialEndsAt:          row.TrialEndsAt,
		PastDueSince:         row.PastDueSince,
		SuspendedAt:          row.SuspendedAt,
		RequireMfa:           *row.RequireMfa,
		ClosedAt:             row.ClosedAt,
		GrantedUntil:         row.GrantedUntil,
	})}
}
