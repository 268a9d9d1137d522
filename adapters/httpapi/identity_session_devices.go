package httpapi

import (
	"cmp"
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

func (s *server) ListDevices(
	ctx context.Context, _ oapi.ListDevicesRequestObject,
) (oapi.ListDevicesResponseObject, error) {
	ctx, call := begin(ctx)
	sessions, err := s.Devices.List(ctx, call.who)
	return oapi.ListDevices200JSONResponse{Items: convertAll(sessions, func(device identity.Session) oapi.Device {
		return oapi.Device{
			ID:         device.ID,
			Name:       cmp.Or(device.Device, "Unknown device"),
			Address:    device.Address,
			CreatedAt:  toAPITime(device.CreatedAt),
			LastUsedAt: toAPITime(device.LastUsedAt),
			Current:    device.ID == call.who.SessionID,
		}
	})}, err
}

func (s *server) RevokeDevice(
	ctx context.Context, in oapi.RevokeDeviceRequestObject,
) (oapi.RevokeDeviceResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Devices.Revoke(ctx, call.who, in.ID)
}

func (s *server) RevokeOtherDevices(
	ctx context.Context, _ oapi.RevokeOtherDevicesRequestObject,
) (oapi.RevokeOtherDevicesResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Devices.RevokeOthers(ctx, call.who)
}
