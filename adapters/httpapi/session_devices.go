package httpapi

import (
	"cmp"
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

func (s *server) ListDevices(ctx context.Context, _ oapi.ListDevicesRequestObject) (oapi.ListDevicesResponseObject, error) {
	ctx, call := begin(ctx)
	sessions, err := s.Sessions.Devices(ctx, call.actor)
	return oapi.ListDevices200JSONResponse{Items: convertAll(sessions, func(session domain.Session) oapi.Device {
		return oapi.Device{
			ID:         session.ID,
			Name:       cmp.Or(session.Device, "Unknown device"),
			Address:    session.Address,
			CreatedAt:  instant(session.CreatedAt),
			LastUsedAt: instant(session.LastUsedAt),
			Current:    session.ID == call.actor.SessionID,
		}
	})}, err
}

func (s *server) RevokeDevice(ctx context.Context, in oapi.RevokeDeviceRequestObject) (oapi.RevokeDeviceResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Sessions.Revoke(ctx, call.actor, in.ID)
}

func (s *server) RevokeOtherDevices(ctx context.Context, _ oapi.RevokeOtherDevicesRequestObject) (oapi.RevokeOtherDevicesResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Sessions.RevokeOthers(ctx, call.actor)
}
