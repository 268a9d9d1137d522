// Package tokens makes and checks access, ID, service, refresh, activation and second-factor tokens.
// It is the only package that imports jwx, whose v2 is deprecated upstream.
package tokens

import (
	"context"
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

func (i issuer) sign(k kind, claims *jwt.Builder, keyID string, key any) (string, error) {
	token, err := claims.Issuer(i.url).Audience([]string{k.audience}).IssuedAt(i.now()).Build()
	if err != nil {
		return "", err
	}
	token.Options().Enable(jwt.FlattenAudience)

	headers := jws.NewHeaders()
	err = headers.Set(jws.TypeKey, k.typ)
	if keyID != "" {
		err = errors.Join(err, headers.Set(jws.KeyIDKey, keyID))
	}
	if err != nil {
		return "", err
	}
	signed, err := jwt.Sign(token, jwt.WithKey(k.algorithm, key, jws.WithProtectedHeaders(headers)))
	return string(signed), err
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
