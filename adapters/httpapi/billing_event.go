package httpapi

import (
	"context"
	"io"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
)

func (s *server) ReceiveStripeWebhook(
	ctx context.Context, in oapi.ReceiveStripeWebhookRequestObject,
) (oapi.ReceiveStripeWebhookResponseObject, error) {
	ctx, _ = begin(ctx)
	body, err := io.ReadAll(in.Body)
	if err != nil {
		return nil, err
	}
	err = s.StripeEvents.Receive(ctx, body, orZero(in.Params.StripeSignature))
	return oapi.ReceiveStripeWebhook200JSONResponse{Received: true}, err
}
