package httpapi

import (
	"cmp"
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

func (s *server) ListDevices(
	ctx context.Context, _ oapi.ListDevicesRequestObject,
) (oapi.ListDevicesResponseObject, error) {
	ctx, call := begin(ctx)
	sessions, err := s.Devices.List(ctx, call.who)
	return oapi.ListDevices200JSONResponse{Items: convertAll(sessions, func(device ports.Device) oapi.Device {
		name := cmp.Or(device.Device, "Unknown device")
		if device.ApplicationName != "" {
			name = device.ApplicationName + ", in " + cmp.Or(device.Device, "an unknown browser")
		}
		return oapi.Device{
			ID:          device.ID,
			Name:        name,
			Application: optional(device.ApplicationName),
			Address:     device.Address,
			CreatedAt:   toAPITime(device.CreatedAt),
			LastUsedAt:  toAPITime(device.LastUsedAt),
			Current:     device.ID == call.who.SessionID,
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
