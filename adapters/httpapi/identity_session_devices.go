package httpapi

import (
	"cmp"
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

func (s *server) ListDevices(
	ctx context.Context, _ oapi.ListDevicesRequestObject,
) (oapi.ListDevicesResponseObject, error) {
	ctx, call := begin(ctx)
	sessions, err := s.Devices.List(ctx, call.who)
	return oapi.ListDevices200JSONResponse{Items: fromDevices(sessions, call.who.SessionID)}, err
}

func fromDevices(devices []ports.Device, current uuid.UUID) []oapi.Device {
	return convertAll(devices, func(device ports.Device) oapi.Device {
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
			Current:     device.ID == current,
		}
	})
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

func (s *server) DisownDevice(
	ctx context.Context, in oapi.DisownDeviceRequestObject,
) (oapi.DisownDeviceResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Disowner.Disown(ctx, call.who, in.Body.Token)
}

func (s *server) ListRememberedDevices(
	ctx context.Context, _ oapi.ListRememberedDevicesRequestObject,
) (oapi.ListRememberedDevicesResponseObject, error) {
	ctx, call := begin(ctx)
	devices, err := s.Devices.ListRemembered(ctx, call.who)
	browser := domain.Client{Remembered: call.cookies(s.cookieName(rememberedCookie))}
	items := convertAll(devices, func(device identity.RememberedDevice) oapi.RememberedDevice {
		return oapi.RememberedDevice{
			ID:        device.ID,
			Name:      cmp.Or(device.Name, "Unknown device"),
			Address:   device.Address,
			CreatedAt: toAPITime(device.CreatedAt),
			ExpiresAt: toAPITime(device.ExpiresAt),
			Current:   device.Is(browser),
		}
	})
	return oapi.ListRememberedDevices200JSONResponse{Items: items}, err
}

func (s *server) ForgetDevice(
	ctx context.Context, in oapi.ForgetDeviceRequestObject,
) (oapi.ForgetDeviceResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Devices.Forget(ctx, call.who, in.ID)
}
