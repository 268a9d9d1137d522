package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Users stores people and their accounts.
type Users interface {
	// Create gives domain.ErrEmailTaken if anyone has the address, verified or not.
	Create(ctx context.Context, email domain.Email, name domain.Name, passwordHash string) (domain.Account, error)
	// Ensure returns the account with this address, locked, and creates it if need be.
	Ensure(ctx context.Context, email domain.Email) (domain.Account, error)
	Get(ctx context.Context, id uuid.UUID) (domain.Account, error)
	ByEmail(ctx context.Context, email domain.Email) (domain.Account, error)
	// Lock returns the account, and makes every sign-in to it and change of it wait for this transaction.
	Lock(ctx context.Context, id uuid.UUID) (domain.Account, error)
	LockByEmail(ctx context.Context, email domain.Email) (domain.Account, error)
	// Save replaces an account that the caller has locked. It gives domain.ErrEmailTaken as Create does.
	Save(ctx context.Context, account domain.Account) error
	// Delete also removes the person's memberships, sessions and factors.
	Delete(ctx context.Context, id uuid.UUID) error
}

// Activations stores activation links, by the hash of their token.
type Activations interface {
	Create(ctx context.Context, activation domain.Activation) error
	Get(ctx context.Context, tokenHash []byte) (domain.Activation, error)
	// Spend uses up the link and the person's other links. Of any number of
	// concurrent calls at most one reports true; none does for an expired link.
	Spend(ctx context.Context, tokenHash []byte, now time.Time) (bool, error)
	// Expiring lists the buyers who have not activated, and whose one and only link expires between these times.
	Expiring(ctx context.Context, from, until time.Time) ([]domain.Email, error)
}

// Challenges stores short-lived steps that work once, by the hash of their key.
type Challenges interface {
	Create(ctx context.Context, challenge domain.Challenge) error
	// Get may return an expired challenge.
	Get(ctx context.Context, keyHash []byte) (domain.Challenge, error)
	// Try is Get, and counts a try. Once the allowed tries are used it gives ErrNotFound.
	Try(ctx context.Context, keyHash []byte, allowed int) (domain.Challenge, error)
	// Spend removes an unexpired challenge. Of any number of concurrent calls at most one reports true.
	Spend(ctx context.Context, keyHash []byte, now time.Time) (bool, error)
	// Void removes all of a person's challenges but those with the given purposes.
	Void(ctx context.Context, userID uuid.UUID, keep ...domain.Purpose) error
}

// Passwords judges, hashes and checks passwords. Hashing is slow on purpose, so it
// belongs outside transactions; under too much load it gives domain.ErrUnavailable.
type Passwords interface {
	// Guessable reports whether the password is a common one, or little more than one of the given words.
	Guessable(password domain.Password, words ...string) bool
	Hash(ctx context.Context, password domain.Password) (string, error)
	// Matches takes as long for an empty hash, which matches nothing, as for a real one.
	Matches(ctx context.Context, password domain.Password, hash string) (bool, error)
}

// Counters counts attempts for rate limits, across all replicas.
type Counters interface {
	// Charge counts one attempt and returns zero, or refuses it and returns the time to wait.
	Charge(ctx context.Context, counter domain.Counter, now time.Time) (time.Duration, error)
	// ChargeWithRoom is Charge for several at once, in one write. It returns those that it did not charge: all of
	// them if any was full, or a few that filled meanwhile.
	ChargeWithRoom(ctx context.Context, counters []domain.Counter, now time.Time) ([]domain.Counter, error)
	// Refund takes one attempt back from each counter.
	Refund(ctx context.Context, counters ...domain.Counter) error
	// Clear starts each counter afresh.
	Clear(ctx context.Context, counters ...domain.Counter) error
}
