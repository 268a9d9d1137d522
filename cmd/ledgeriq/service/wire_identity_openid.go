package service

import (
	"github.com/hoa-ledgeriq/ledgeriq/adapters/tokens"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/openid"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/session"
)

func (w *wiring) openID(issuer *session.Issuer) {
	signed := tokens.NewApplication(w.config.AppURL, w.keys, w.now)
	clients := &openid.Clients{Applications: w.Applications, Limiter: w.limiter}
	w.api.Authorizer = &openid.Authorizer{
		Applications: w.Applications, Codes: w.AuthorizationCodes, Tokens: signed, Refresher: w.api.Refresher,
		Limiter: w.limiter, AppURL: w.config.AppURL, Now: w.now,
	}
	w.api.Grants = &openid.Grants{
		DB: w.db, Clients: clients, Issuer: issuer, Refresher: w.api.Refresher, Codes: w.AuthorizationCodes,
		Devices: w.Devices, ServiceTokens: w.ServiceTokens, Tokens: signed, Now: w.now, Log: w.log,
	}
	w.api.Inspector = &openid.Inspector{
		Clients: clients, Resolver: w.api.Resolver, AccessTokens: w.api.Keys, Tokens: signed, Sessions: w.Sessions,
		Devices: w.Devices, ServiceTokens: w.ServiceTokens, Now: w.now,
	}
	w.api.SignOut = &openid.SignOut{
		Applications: w.Applications, Tokens: signed, Sessions: w.Sessions, Devices: w.api.Devices,
		AppURL: w.config.AppURL,
	}
}
