package httpapi

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

func (s *server) GetJwks(context.Context, oapi.GetJwksRequestObject) (oapi.GetJwksResponseObject, error) {
	return oapi.GetJwks200JSONResponse{Keys: convertAll(s.Keys.PublicKeys(), func(key ports.PublicKey) oapi.Key {
		return oapi.Key{Kty: "EC", Use: "sig", Alg: key.Algorithm, Kid: key.ID, Crv: key.Curve, X: key.X, Y: key.Y}
	})}, nil
}
