package tokens

import (
	"github.com/google/uuid"
	"github.com/lestrrat-go/jwx/v2/jwa"
	"github.com/lestrrat-go/jwx/v2/jwt"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Application implements ports.ApplicationTokens, with the keys that sign access tokens.
type Application struct {
	issuer issuer
	keys   *Keyring
}

// NewApplication uses issuerURL as the tokens' iss claim.
func NewApplication(issuerURL string, keys *Keyring, now ports.Clock) *Application {
	return &Application{issuer: issuer{url: issuerURL, now: now}, keys: keys}
}

// serviceKind has an audience of its own, so that nothing which accepts a person's token accepts this one.
var serviceKind = kind{typ: "at+jwt", audience: "ledgeriq-service", algorithm: jwa.ES256}

func idKind(app identity.ApplicationID) kind {
	return kind{typ: "JWT", audience: string(app), algorithm: jwa.ES256}
}

// SignID implements ports.ApplicationTokens.
func (a *Application) SignID(who organization.Principal, nonce string) (string, error) {
	about, err := who.Claims()
	if err != nil {
		return "", err
	}
	now := a.issuer.now()
	payload := claims{
		"sub":       about.User.ID,
		"exp":       now.Add(who.TokenLifetime(now)).Unix(),
		"auth_time": who.Delegation.ParentAuthenticatedAt.Unix(),
		"sid":       who.SessionID,
		"orgId":     about.Access.Org.ID,
		"orgName":   about.Access.Org.Name,
		"role":      about.Access.Role,
	}
	if nonce != "" {
		payload["nonce"] = nonce
	}
	if about.User.Email != "" {
		payload["email"], payload["email_verified"] = about.User.Email, about.User.EmailVerified
	}
	if about.User.FullName != "" {
		payload["name"] = about.User.FullName
	}
	return a.sign(idKind(who.Delegation.Application), payload)
}

// ReadID implements ports.ApplicationTokens.
func (a *Application) ReadID(raw string) (ports.IDToken, error) {
	token, err := jwt.ParseString(raw, idKind("").signedBy(a.keys.verifier), jwt.WithValidate(false))
	if err != nil || token.Issuer() != a.issuer.url || len(token.Audience()) != 1 {
		return ports.IDToken{}, identity.ErrInvalidRequest.Saying("id_token_hint is not an ID token of ours.")
	}
	userID, _ := uuid.Parse(token.Subject())
	return ports.IDToken{
		UserID:      userID,
		SessionID:   idClaim(token, "sid"),
		Application: identity.ApplicationID(token.Audience()[0]),
	}, nil
}

// SignService implements ports.ApplicationTokens.
func (a *Application) SignService(token identity.ServiceToken) (string, error) {
	return a.sign(serviceKind, claims{
		"sub":       token.Application,
		"exp":       token.ExpiresAt.Unix(),
		"jti":       token.ID,
		"client_id": token.Application,
		"scope":     identity.ScopeService,
	})
}

// VerifyService implements ports.ApplicationTokens.
func (a *Application) VerifyService(raw string) (uuid.UUID, error) {
	token, err := a.issuer.verify(serviceKind, raw, a.keys.verifier)
	if err != nil {
		return uuid.Nil, identity.ErrUnauthenticated
	}
	return uuid.Parse(token.JwtID())
}

func (a *Application) sign(k kind, payload claims) (string, error) {
	key := a.keys.signer(a.issuer.now())
	return a.issuer.sign(k, payload, key.id, key.private)
}
