package postgres

import (
	"context"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type holders struct {
	lookups *batcher[sessionAt, shareddb.ListSessionAccessRow]
}

type sessionAt struct {
	id  uuid.UUID
	now time.Time
}

func newHolders(q *shareddb.Queries) holders {
	return holders{newBatcher(func(ctx context.Context, wanted []sessionAt) ([]shareddb.ListSessionAccessRow, error) {
		// The latest of the callers' times is used, so that no expired session is accepted.
		latest := slices.MaxFunc(wanted, func(a, b sessionAt) int { return a.now.Compare(b.now) })
		return q.ListSessionAccess(ctx, latest.now, convertRows(wanted, func(s sessionAt) uuid.UUID { return s.id }))
	})}
}

func (h holders) Holder(ctx context.Context, id uuid.UUID, now time.Time) (ports.SessionHolder, error) {
	rows, err := h.lookups.do(ctx, sessionAt{id, now})
	if err != nil {
		return ports.SessionHolder{}, err
	}
	return toHolder(rows, id)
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
