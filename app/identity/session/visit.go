package session

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// VisitTokens gives an operator the access token of a visit that has been stored. There is no refresh token.
func (r *Resolver) VisitTokens(ctx context.Context, client domain.Client, visit organization.Visit) (Tokens, error) {
	who, err := r.onVisit(ctx, organization.Visitor(client), visit)
	if err != nil {
		return Tokens{}, err
	}
	return r.tokensFor(who, "", 0)
}

// visitor returns the operator behind a visit. All that allowed the visit must still hold.
func (r *Resolver) visitor(
	ctx context.Context, who organization.Principal, visitID uuid.UUID,
) (organization.Principal, error) {
	visit, err := r.Visits.Get(ctx, visitID, r.Now())
	if err != nil {
		return organization.Principal{}, ports.OrElse(err, identity.ErrUnauthenticated)
	}
	if who, err = r.onVisit(ctx, who, visit); err != nil && domain.AsError(err).Kind == domain.KindForbidden {
		err = identity.ErrUnauthenticated
	}
	return who, err
}

func (r *Resolver) onVisit(
	ctx context.Context, who organization.Principal, visit organization.Visit,
) (organization.Principal, error) {
	who.SessionID = visit.SessionID
	who, err := r.Reload(ctx, who)
	if err != nil {
		return organization.Principal{}, err
	}
	return who.OnVisit(visit, r.Access.Status(visit.Org, r.BillingNow()))
}
