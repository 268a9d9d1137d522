package tokens

import (
	"crypto/rand"
	"errors"
	"time"

	"github.com/google/uuid"
	"github.com/lestrrat-go/jwx/v2/jwa"
	"github.com/lestrrat-go/jwx/v2/jwt"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

var activationKind = kind{typ: "activation+jwt", audience: "ledgeriq:activation", algorithm: jwa.HS256}

// Activation implements ports.ActivationTokens.
type Activation struct {
	issuer issuer
	secret []byte
}

// NewActivation signs with secret. The issuer is fixed, so that mailed links survive a change of address.
func NewActivation(secret string, now ports.Clock) *Activation {
	return &Activation{issuer: issuer{url: "ledgeriq", now: now}, secret: []byte(secret)}
}

// Sign implements ports.ActivationTokens.
func (a *Activation) Sign(userID uuid.UUID, expiresAt time.Time) (string, error) {
	claims := jwt.NewBuilder().Subject(userID.String()).Expiration(expiresAt).JwtID(rand.Text())
	return a.issuer.sign(activationKind, claims, "", a.secret)
}

// Verify implements ports.ActivationTokens.
func (a *Activation) Verify(raw string) error {
	_, err := a.issuer.verify(activationKind, raw, func(string) any { return a.secret })
	switch {
	case err == nil:
		return nil
	case errors.Is(err, jwt.ErrTokenExpired()):
		return domain.ErrLinkExpired
	default:
		return domain.ErrLinkInvalid
	}
}
