package httpapi

import (
	"context"
	"encoding/json"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

func (s *server) ListPasskeys(
	ctx context.Context, _ oapi.ListPasskeysRequestObject,
) (oapi.ListPasskeysResponseObject, error) {
	ctx, call := begin(ctx)
	passkeys, err := s.Passkeys.List(ctx, call.who)
	return oapi.ListPasskeys200JSONResponse{Items: convertAll(passkeys, fromPasskey)}, err
}

func (s *server) GetPasskeyRegisterOptions(
	ctx context.Context, _ oapi.GetPasskeyRegisterOptionsRequestObject,
) (oapi.GetPasskeyRegisterOptionsResponseObject, error) {
	ctx, call := begin(ctx)
	options, err := fromPasskeyOptions(s.Passkeys.BeginRegistration(ctx, call.who))
	return oapi.GetPasskeyRegisterOptions200JSONResponse(options), err
}

func (s *server) RegisterPasskey(
	ctx context.Context, in oapi.RegisterPasskeyRequestObject,
) (oapi.RegisterPasskeyResponseObject, error) {
	ctx, call := begin(ctx)
	added, err := s.Passkeys.Register(ctx, call.who, toPasskeyResponse(in.Body.Response), orZero(in.Body.DeviceName))
	return oapi.RegisterPasskey200JSONResponse(fromPasskey(added)), err
}

func (s *server) GetPasskeyLoginOptions(
	ctx context.Context, _ oapi.GetPasskeyLoginOptionsRequestObject,
) (oapi.GetPasskeyLoginOptionsResponseObject, error) {
	ctx, call := begin(ctx)
	var reply oapi.GetPasskeyLoginOptions200JSONResponse
	reply.Headers.SetCookie = s.renewBrowserCookie(call)
	options, err := fromPasskeyOptions(s.PasskeyLogin.Begin(ctx, call.who))
	reply.Body = options
	return reply, err
}

func (s *server) LoginWithPasskey(
	ctx context.Context, in oapi.LoginWithPasskeyRequestObject,
) (oapi.LoginWithPasskeyResponseObject, error) {
	ctx, call := begin(ctx)
	tokens, err := s.PasskeyLogin.SignIn(ctx, call.who, in.Body.Challenge, toPasskeyResponse(in.Body.Response))
	return oapi.LoginWithPasskey200JSONResponse{SignedInJSONResponse: s.signedIn(call, tokens)}, err
}

func (s *server) ReauthenticateWithPasskey(
	ctx context.Context, in oapi.ReauthenticateWithPasskeyRequestObject,
) (oapi.ReauthenticateWithPasskeyResponseObject, error) {
	ctx, call := begin(ctx)
	err := s.PasskeyLogin.Reauthenticate(ctx, call.who, in.Body.Challenge, toPasskeyResponse(in.Body.Response))
	return oapi.DoneResponse{}, err
}

func (s *server) RenamePasskey(
	ctx context.Context, in oapi.RenamePasskeyRequestObject,
) (oapi.RenamePasskeyResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Passkeys.Rename(ctx, call.who, in.ID, in.Body.DeviceName)
}

func (s *server) RemovePasskey(
	ctx context.Context, in oapi.RemovePasskeyRequestObject,
) (oapi.RemovePasskeyResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Passkeys.Remove(ctx, call.who, in.ID)
}

func fromPasskey(key identity.Passkey) oapi.Passkey {
	return oapi.Passkey{
		ID:         key.ID,
		DeviceName: string(key.Name),
		CreatedAt:  toAPITime(key.CreatedAt),
		LastUsedAt: optional(toAPITime(key.LastUsedAt)),
	}
}

func fromPasskeyOptions(encoded []byte, err error) (options oapi.WebAuthnJSON, _ error) {
	if err == nil {
		err = json.Unmarshal(encoded, &options)
	}
	return options, err
}

func toPasskeyResponse(response oapi.WebAuthnJSON) []byte {
	// The value was decoded from JSON, so encoding it cannot fail.
	encoded, _ := json.Marshal(response)
	return encoded
}
