// Package tokens makes and checks access, ID, service, refresh, activation and second-factor tokens.
// It is the only package that imports jwx, whose v2 is deprecated upstream.
package tokens

import (
	"context"
	"encoding/base64"
	"encoding/json"
	"errors"
	"time"

	"github.com/lestrrat-go/jwx/v2/jwa"
	"github.com/lestrrat-go/jwx/v2/jws"
	"github.com/lestrrat-go/jwx/v2/jwt"

	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// clockSkew allows for a token from a replica whose clock runs ahead.
const clockSkew = 5 * time.Second

// kind keeps one sort of JWT from being taken for another: each has its own type, audience, algorithm and key.
type kind struct {
	typ, audience string
	algorithm     jwa.SignatureAlgorithm
}

// issuer is what every JWT of ours has in common.
type issuer struct {
	url string
	now ports.Clock
}

// claims is the payload of a token.
type claims map[string]any

// sign builds the compact form itself, because jwt.Sign takes twice as long as the signature does.
func (i issuer) sign(k kind, payload claims, keyID string, key any) (string, error) {
	payload["iss"], payload["aud"], payload["iat"] = i.url, k.audience, i.now().Unix()
	header, headerErr := json.Marshal(struct {
		Algorithm jwa.SignatureAlgorithm `json:"alg"`
		KeyID     string                 `json:"kid,omitempty"`
		Type      string                 `json:"typ"`
	}{k.algorithm, keyID, k.typ})
	body, bodyErr := json.Marshal(payload)
	signer, signerErr := jws.NewSigner(k.algorithm)
	if err := errors.Join(headerErr, bodyErr, signerErr); err != nil {
		return "", err
	}
	encode := base64.RawURLEncoding.AppendEncode
	token := encode(append(encode(nil, header), '.'), body)
	signature, err := signer.Sign(token, key)
	return string(encode(append(token, '.'), signature)), err
}

// signedBy requires the kind's type and algorithm, and the key that keyFor returns, which is nil for an unknown ID.
func (k kind) signedBy(keyFor func(id string) any) jwt.ParseOption {
	provideKey := func(_ context.Context, sink jws.KeySink, signature *jws.Signature, _ *jws.Message) error {
		headers := signature.ProtectedHeaders()
		key := keyFor(headers.KeyID())
		if key == nil || headers.Type() != k.typ || headers.Algorithm() != k.algorithm {
			return errors.New("wrong key, type or algorithm")
		}
		sink.Key(k.algorithm, key)
		return nil
	}
	return jwt.WithKeyProvider(jws.KeyProviderFunc(provideKey))
}

func (i issuer) verify(k kind, raw string, keyFor func(id string) any) (jwt.Token, error) {
	token, err := jwt.ParseString(raw,
		k.signedBy(keyFor),
		jwt.WithIssuer(i.url),
		jwt.WithAudience(k.audience),
		jwt.WithRequiredClaim(jwt.SubjectKey),
		jwt.WithClock(jwt.ClockFunc(i.now)),
		jwt.WithAcceptableSkew(clockSkew),
	)
	// jwx accepts a token whose expiry is absent or zero, and extends a real expiry by the clock skew.
	if err == nil && !i.now().Before(token.Expiration()) {
		return nil, jwt.ErrTokenExpired()
	}
	return token, err
}
