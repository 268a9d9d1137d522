// Package totp implements RFC 6238 for authenticator apps: SHA-1, six digits, 30 seconds.
package totp

import (
	"bytes"
	"crypto/subtle"
	"encoding/base64"
	"image/png"
	"time"

	"github.com/pquerna/otp/hotp"
	"github.com/pquerna/otp/totp"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

const (
	stepSeconds = 30
	qrPixels    = 400
)

// Authenticators implements ports.Authenticators.
type Authenticators struct{}

// Enrol implements ports.Authenticators. The QR code is drawn here, so the secret reaches no other service.
func (Authenticators) Enrol(email domain.Email) (ports.Enrolment, error) {
	key, err := totp.Generate(totp.GenerateOpts{Issuer: "LedgerIQ", AccountName: string(email), Period: stepSeconds})
	if err != nil {
		return ports.Enrolment{}, err
	}
	picture, err := key.Image(qrPixels, qrPixels)
	if err != nil {
		return ports.Enrolment{}, err
	}
	var encoded bytes.Buffer
	err = png.Encode(&encoded, picture)
	return ports.Enrolment{
		Secret:        key.Secret(),
		URI:           key.URL(),
		QRCodeDataURL: "data:image/png;base64," + base64.StdEncoding.EncodeToString(encoded.Bytes()),
	}, err
}

// Match implements ports.Authenticators. The library's own check does not say which step matched.
func (Authenticators) Match(secret string, code identity.Code, now time.Time) (step int64, ok bool) {
	// The library accepts an empty secret, whose codes anyone could compute.
	if secret == "" {
		return 0, false
	}
	current := now.Unix() / stepSeconds
	for candidate := current - 1; candidate <= current+1; candidate++ {
		want, err := hotp.GenerateCode(secret, uint64(candidate))
		if err == nil && subtle.ConstantTimeCompare([]byte(want), []byte(code)) == 1 {
			step, ok = candidate, true
		}
	}
	return step, ok
}
