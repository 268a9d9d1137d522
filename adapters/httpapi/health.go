package httpapi

import (
	"context"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
)

// readinessTimeout is shorter than a load balancer's usual probe timeout.
const readinessTimeout = 2 * time.Second

var healthy = oapi.HealthyJSONResponse{Status: "ok"}

func (s *server) GetLiveness(context.Context, oapi.GetLivenessRequestObject) (oapi.GetLivenessResponseObject, error) {
	return oapi.GetLiveness200JSONResponse{HealthyJSONResponse: healthy}, nil
}

func (s *server) GetReadiness(
	ctx context.Context, _ oapi.GetReadinessRequestObject,
) (oapi.GetReadinessResponseObject, error) {
	ctx, _ = begin(ctx)
	ctx, cancel := context.WithTimeout(ctx, readinessTimeout)
	defer cancel()
	return oapi.GetReadiness200JSONResponse{HealthyJSONResponse: healthy}, s.Ready(ctx)
}
