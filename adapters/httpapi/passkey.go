package httpapi

import (
	"context"
	"encoding/json"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

func (s *server) ListPasskeys(ctx context.Context, _ oapi.ListPasskeysRequestObject) (oapi.ListPasskeysResponseObject, error) {
	ctx, call := begin(ctx)
	passkeys, err := s.Passkeys.List(ctx, call.actor)
	return oapi.ListPasskeys200JSONResponse{Items: convertAll(passkeys, fromPasskey)}, err
}

func (s *server) GetPasskeyRegisterOptions(ctx context.Context, _ oapi.GetPasskeyRegisterOptionsRequestObject) (oapi.GetPasskeyRegisterOptionsResponseObject, error) {
	ctx, call := begin(ctx)
	options, err := fromOptions(s.Passkeys.BeginRegistration(ctx, call.client, call.actor))
	return oapi.GetPasskeyRegisterOptions200JSONResponse(options), err
}

func (s *server) RegisterPasskey(ctx context.Context, in oapi.RegisterPasskeyRequestObject) (oapi.RegisterPasskeyResponseObject, error) {
	ctx, call := begin(ctx)
	passkey, err := s.Passkeys.Register(ctx, call.client, call.actor, toResponse(in.Body.Response), given(in.Body.DeviceName))
	return oapi.RegisterPasskey200JSONResponse(fromPasskey(passkey)), err
}

func (s *server) GetPasskeyLoginOptions(ctx context.Context, _ oapi.GetPasskeyLoginOptionsRequestObject) (oapi.GetPasskeyLoginOptionsResponseObject, error) {
	ctx, call := begin(ctx)
	var reply oapi.GetPasskeyLoginOptions200JSONResponse
	reply.Headers.SetCookie = s.markBrowser(call)
	options, err := fromOptions(s.Passkeys.BeginSignIn(ctx, call.client))
	reply.Body = options
	return reply, err
}

func (s *server) LoginWithPasskey(ctx context.Context, in oapi.LoginWithPasskeyRequestObject) (oapi.LoginWithPasskeyResponseObject, error) {
	ctx, call := begin(ctx)
	credentials, err := s.Passkeys.SignIn(ctx, call.client, in.Body.Challenge, toResponse(in.Body.Response))
	return oapi.LoginWithPasskey200JSONResponse{SignedInJSONResponse: s.signedIn(credentials)}, err
}

func (s *server) ReauthenticateWithPasskey(ctx context.Context, in oapi.ReauthenticateWithPasskeyRequestObject) (oapi.ReauthenticateWithPasskeyResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Passkeys.Reauthenticate(ctx, call.client, call.actor, in.Body.Challenge, toResponse(in.Body.Response))
}

func (s *server) RenamePasskey(ctx context.Context, in oapi.RenamePasskeyRequestObject) (oapi.RenamePasskeyResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Passkeys.Rename(ctx, call.actor, in.ID, in.Body.DeviceName)
}

func (s *server) RemovePasskey(ctx context.Context, in oapi.RemovePasskeyRequestObject) (oapi.RemovePasskeyResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Passkeys.Remove(ctx, call.client, call.actor, in.ID)
}

func fromPasskey(passkey domain.Passkey) oapi.Passkey {
	return oapi.Passkey{
		ID: passkey.ID, DeviceName: string(passkey.Name), CreatedAt: instant(passkey.CreatedAt), LastUsedAt: optional(instant(passkey.LastUsedAt)),
	}
}

func fromOptions(encoded []byte, err error) (options oapi.WebAuthnJSON, _ error) {
	if err == nil {
		err = json.Unmarshal(encoded, &options)
	}
	return options, err
}

func toResponse(response oapi.WebAuthnJSON) []byte {
	// What came from JSON goes back to it.
	encoded, _ := json.Marshal(response)
	return encoded
}
