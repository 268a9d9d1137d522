package postgres

import (
	"context"
	"runtime"
	"sync"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// holders batches concurrent session lookups into one query, since a round trip costs more than a row.
// It caches nothing: a request joins only a query that has not been sent yet, so it sees every earlier commit.
type holders struct {
	q *shareddb.Queries
	// slots bounds the queries in flight. Requests are batched only while none is free.
	slots chan struct{}

	mu   sync.Mutex
	open *lookup
}

type lookup struct {
	ids []uuid.UUID
	// now is the latest of the callers' times, so that no expired session is accepted.
	now time.Time

	done chan struct{}
	rows []shareddb.ListSessionAccessRow
	err  error
}

// slotWait keeps a few stalled connections from holding up every request.
const slotWait = 100 * time.Millisecond

var maxConcurrentLookups = max(2, runtime.GOMAXPROCS(0)/2)

func newHolders(q *shareddb.Queries) *holders {
	return &holders{q: q, slots: make(chan struct{}, maxConcurrentLookups)}
}

func (h *holders) Holder(ctx context.Context, id uuid.UUID, now time.Time) (ports.SessionHolder, error) {
	if _, err := Tx(ctx); err == nil {
		// A transaction queries alone: it must see its own writes, and other requests must not.
		rows, err := h.q.ListSessionAccess(ctx, now, []uuid.UUID{id})
		if err != nil {
			return ports.SessionHolder{}, translate(err)
		}
		return toHolder(rows, id)
	}
	l, first := h.join(id, now)
	if first {
		h.send(ctx, l)
	}
	select {
	case <-l.done:
		if l.err != nil {
			return ports.SessionHolder{}, translate(l.err)
		}
		return toHolder(l.rows, id)
	case <-ctx.Done():
		return ports.SessionHolder{}, translate(ctx.Err())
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
	case <-time.After(slotWait):
	}
	h.mu.Lock()
	h.open = nil
	h.mu.Unlock()

	// If the first caller disconnects, the query must still answer the others.
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), finishTimeout)
	defer cancel()
	l.rows, l.err = h.q.ListSessionAccess(ctx, l.now, l.ids)
}

func toHolder(rows []shareddb.ListSessionAccessRow, sessionID uuid.UUID) (holder ports.SessionHolder, err error) {
	err = ports.ErrNotFound
	for i := range rows {
		row := &rows[i]
		if row.SessionID != sessionID {
			continue
		}
		holder.User = toUser(shareddb.SharedUser{
			ID:              row.UserID,
			Email:           row.Email,
			FullName:        row.FullName,
			IsEmailVerified: row.IsEmailVerified,
		})
		holder.User.HasMFA, holder.AuthenticatedAt, err = row.HasMfa, orZero(row.AuthenticatedAt), nil
		holder.FactorProved, holder.User.Operator = row.FactorProved, row.Operator
		holder.Delegation = toDelegation(row.ApplicationID, row.Scope, row.ParentID, row.ParentAuthenticatedAt)
		if row.OrganizationID != nil {
			holder.Memberships = append(holder.Memberships, toMembership(row))
		}
	}
	return holder, err
}

func toMembership(row *shareddb.ListSessionAccessRow) organization.Membership {
	org := toSummary(shareddb.SharedOrganization{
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
	})
	return organization.Membership{
		Org:             org,
		Role:            organization.Role(*row.Role),
		Tenure:          toTenure(*row.Role, row.EndsAt, *row.ActsForTreasurer),
		HandoverOffered: row.HandoverOffered,
	}
}
