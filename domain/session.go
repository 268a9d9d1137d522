package domain

import (
	"crypto/sha256"
	"time"

	"github.com/google/uuid"
)

// Lifetimes of a session and its tokens.
const (
	AccessTokenLifetime = time.Hour
	// SessionLifetime is absolute: refreshing does not extend it.
	SessionLifetime = 30 * 24 * time.Hour
	// RefreshGrace covers requests that were already on their way when another tab moved on.
	RefreshGrace = 30 * time.Second
)

// Refusals of credentials.
var (
	ErrUnauthenticated    = NewError(KindUnauthenticated, "unauthenticated", "Please sign in.")
	ErrInvalidCredentials = NewError(KindUnauthenticated, "invalid_credentials", "That email and password do not match. Check both and try again.")
)

// Session is one sign-in on one device.
type Session struct {
	ID     uuid.UUID
	UserID uuid.UUID
	// LastOrgID is where a refresh that names no organisation resumes.
	LastOrgID uuid.UUID
	// Generation counts rotations: it is the generation of the newest refresh token.
	Generation int
	CreatedAt  time.Time
	ExpiresAt  time.Time
	Revoked    bool
}

// Live reports whether the session still authenticates anyone.
func (s Session) Live(now time.Time) bool { return !s.Revoked && now.Before(s.ExpiresAt) }

// RefreshToken is the stored side of one link in a session's chain of tokens.
type RefreshToken struct {
	Generation int
	// SuccessorUsedAt is zero while the next token in the chain is unused, or does not exist.
	SuccessorUsedAt time.Time
}

// Stolen reports whether presenting the token now shows that two parties hold the session.
// While its successor is unused, the reply that carried the successor may simply have been lost.
func (t RefreshToken) Stolen(now time.Time) bool {
	return !t.SuccessorUsedAt.IsZero() && now.Sub(t.SuccessorUsedAt) > RefreshGrace
}

// HashToken is how a random token is stored and found. It is too long to guess, so a fast hash is enough.
func HashToken(token string) []byte {
	sum := sha256.Sum256([]byte(token))
	return sum[:]
}
