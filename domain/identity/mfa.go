package identity

import (
	"crypto/rand"
	"strings"
	"time"
	"unicode"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

const (
	// SecondFactorTries is how many codes may be tried against one challenge.
	SecondFactorTries = 5

	recoveryCodeCount = 10
	// recoveryCodeLength gives 120 bits, which is enough for a fast hash.
	recoveryCodeLength = 24
	// longestAppCode is above six, so that an authenticator code with a few extra digits is not taken
	// for a recovery code.
	longestAppCode = 10
)

// Refusals that concern a second factor.
var (
	ErrInvalidCode      = domain.NewError(domain.KindUnauthenticated, "invalid_code", wrongCode)
	ErrChallengeExpired = domain.NewError(domain.KindUnauthenticated, "challenge_expired",
		"That took too long, or too many tries. Please sign in again.")
	ErrWrongCode    = domain.NewError(domain.KindForbidden, "wrong_code", wrongCode)
	ErrCodeRequired = domain.NewError(domain.KindForbidden, "code_required",
		"Enter the code from your authenticator app too.")
	ErrMFAEnabled = domain.NewError(domain.KindConflict, "mfa_enabled",
		"Two-step verification is already on.")
	ErrMFADisabled = domain.NewError(domain.KindConflict, "mfa_disabled",
		"Two-step verification is not on. Set it up first.")
)

const wrongCode = "That code is wrong, or has been used. Wait for a new one, or try a recovery code."

// WrongRecoveryCode takes the place of those words for a code that is too long to be an app's.
const WrongRecoveryCode = "That code is wrong, or has been used. A recovery code has six groups of four characters."

// Code is an authenticator code or a recovery code, without the separators that people type.
type Code string

// ParseCode ignores case, spaces, dashes and invisible characters, and reads the digits of any script.
func ParseCode(raw string) Code {
	return Code(strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r), unicode.Is(unicode.Pd, r):
			return -1
		case unicode.IsDigit(r):
			return '0' + digitValue(r)
		default:
			return unicode.ToUpper(r)
		}
	}, domain.AsDisplayed(raw)))
}

// digitValue relies on Unicode's promise that each script's digits run from zero to nine, in order.
func digitValue(digit rune) rune {
	zero := digit
	for unicode.IsDigit(zero - 1) {
		zero--
	}
	return (digit - zero) % 10
}

// IsRecovery reports whether the code is too long to be an authenticator code.
func (c Code) IsRecovery() bool { return len(c) > longestAppCode }

// lookAlikes corrects the digits that base32 never uses to the letters that they resemble on paper.
var lookAlikes = strings.NewReplacer("0", "O", "1", "I", "8", "B")

// Hash returns the hash by which a recovery code is stored and looked up.
func (c Code) Hash() []byte { return domain.HashToken(lookAlikes.Replace(string(c))) }

// NewRecoveryCodes returns a fresh set, in groups of four for reading.
func NewRecoveryCodes() []string {
	codes := make([]string, recoveryCodeCount)
	for i := range codes {
		var groups []string
		for rest := rand.Text()[:recoveryCodeLength]; rest != ""; rest = rest[4:] {
			groups = append(groups, rest[:4])
		}
		codes[i] = strings.Join(groups, "-")
	}
	return codes
}

// Authenticator is a user's enrolment of an authenticator app (TOTP). Both secrets are encrypted.
type Authenticator struct {
	Secret    []byte
	EnabledAt time.Time
	// Pending is the secret of a setup that no code has confirmed yet.
	Pending []byte
}

// Enabled reports whether signing in needs a second factor.
func (a Authenticator) Enabled() bool { return len(a.Secret) > 0 }
