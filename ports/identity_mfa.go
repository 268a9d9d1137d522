package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

// Authenticators makes secrets for authenticator apps, and checks their codes.
type Authenticators interface {
	Enrol(email domain.Email) (Enrolment, error)
	// Match returns the time step that the code belongs to, if that is within one step of now.
	Match(secret string, code identity.Code, now time.Time) (step int64, ok bool)
}

// Enrolment is a new secret, in the forms that an app takes.
type Enrolment struct {
	Secret, URI, QRCodeDataURL string
}

// Codes makes authenticator and recovery codes single-use.
// Spending a used or unknown one gives ErrNotFound, even in a race.
type Codes interface {
	// SpendStep accepts a time step only if it is later than the last accepted.
	SpendStep(ctx context.Context, userID uuid.UUID, step int64) error
	// ForgetSteps resets the last accepted time step, for a new secret.
	ForgetSteps(ctx context.Context, userID uuid.UUID) error
	SpendRecovery(ctx context.Context, userID uuid.UUID, hash []byte) error
	// ReplaceRecovery discards the person's recovery codes, and stores these, which may be none.
	ReplaceRecovery(ctx context.Context, userID uuid.UUID, hashes [][]byte) error
	CountRecovery(ctx context.Context, userID uuid.UUID) (int, error)
}
