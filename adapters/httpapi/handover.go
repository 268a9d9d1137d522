package httpapi

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

func (s *server) OfferHandover(ctx context.Context, in oapi.OfferHandoverRequestObject) (oapi.OfferHandoverResponseObject, error) {
	ctx, call := begin(ctx)
	offer, err := s.Members.OfferHandover(ctx, call.client, call.actor, in.Body.UserID, string(given(in.Body.NextRole)))
	return oapi.OfferHandover200JSONResponse(fromHandover(offer)), err
}

func (s *server) CancelHandover(ctx context.Context, _ oapi.CancelHandoverRequestObject) (oapi.CancelHandoverResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Members.CancelHandover(ctx, call.actor)
}

func (s *server) AcceptHandover(ctx context.Context, _ oapi.AcceptHandoverRequestObject) (oapi.AcceptHandoverResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Members.AcceptHandover(ctx, call.actor)
}

func fromHandover(offer domain.Handover) oapi.Handover {
	return oapi.Handover{FromUserID: offer.From, ToUserID: offer.To, NextRole: oapi.Role(offer.NextRole), ExpiresAt: instant(offer.ExpiresAt)}
}
