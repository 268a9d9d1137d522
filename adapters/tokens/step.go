package tokens

import (
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"errors"
	"time"

	"github.com/google/uuid"
	"github.com/lestrrat-go/jwx/v2/jwa"
	"github.com/lestrrat-go/jwx/v2/jwt"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

var (
	activationKind = kind{typ: "activation+jwt", audience: "ledgeriq:activation", algorithm: jwa.HS256}
	challengeKind  = kind{typ: "mfa+jwt", audience: "ledgeriq:mfa", algorithm: jwa.HS256}
)

// stepIssuer is a constant and not APP_URL, so that mailed links survive a change of address.
const stepIssuer = "ledgeriq"

// Step implements ports.StepTokens.
type Step struct {
	kind   kind
	issuer issuer
	key    []byte
}

// NewActivation signs activation links with secret.
func NewActivation(secret string, now ports.Clock) *Step {
	return &Step{kind: activationKind, issuer: issuer{url: stepIssuer, now: now}, key: []byte(secret)}
}

// NewChallenge signs second-factor challenges. It derives its own key, because refresh tokens use the same secret.
func NewChallenge(secret string, now ports.Clock) *Step {
	mac := hmac.New(sha256.New, []byte(secret))
	mac.Write([]byte("second-factor challenge"))
	return &Step{kind: challengeKind, issuer: issuer{url: stepIssuer, now: now}, key: mac.Sum(nil)}
}

// Sign implements ports.StepTokens.
func (s *Step) Sign(userID uuid.UUID, expiresAt time.Time) (string, error) {
	payload := claims{"sub": userID, "exp": expiresAt.Unix(), "jti": rand.Text()}
	return s.issuer.sign(s.kind, payload, "", s.key)
}

// Verify implements ports.StepTokens.
func (s *Step) Verify(raw string) error {
	_, err := s.issuer.verify(s.kind, raw, func(string) any { return s.key })
	switch {
	case err == nil:
		return nil
	case errors.Is(err, jwt.ErrTokenExpired()):
		return identity.ErrLinkExpired
	default:
		return identity.ErrLinkInvalid
	}
}
