package httpapi

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
)

func (s *server) GetSupportAccess(
	ctx context.Context, _ oapi.GetSupportAccessRequestObject,
) (oapi.GetSupportAccessResponseObject, error) {
	ctx, call := begin(ctx)
	until, err := s.Support.Until(ctx, call.who)
	return oapi.GetSupportAccess200JSONResponse{Until: optionalTime(until)}, err
}

func (s *server) AllowSupport(
	ctx context.Context, in oapi.AllowSupportRequestObject,
) (oapi.AllowSupportResponseObject, error) {
	ctx, call := begin(ctx)
	until, err := s.Support.Allow(ctx, call.who, in.Body.Hours)
	return oapi.AllowSupport200JSONResponse{Until: optionalTime(until)}, err
}

func (s *server) EndSupportAccess(
	ctx context.Context, _ oapi.EndSupportAccessRequestObject,
) (oapi.EndSupportAccessResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Support.End(ctx, call.who)
}
