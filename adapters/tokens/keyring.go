package tokens

import (
	"context"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"errors"
	"fmt"
	"log/slog"
	"sync/atomic"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

const (
	// reloadInterval is how long a replica may still trust a key that has been withdrawn.
	reloadInterval = 2 * time.Second
	reloadTimeout  = 10 * time.Second
	// publishLeadTime is how long a new key is published before it signs.
	// Some common verifiers cache keys for up to two hours, and do not fetch them again for an unknown key ID.
	publishLeadTime = 3 * time.Hour
)

type signingKey struct {
	id        string
	private   *ecdsa.PrivateKey
	point     []byte
	signsFrom time.Time
}

// Keyring is this replica's copy of the signing keys. They live in the database, so all replicas share them.
type Keyring struct {
	store  ports.SigningKeys
	sealer ports.Sealer
	keys   atomic.Pointer[[]signingKey]
}

// OpenKeyring loads the keys, and makes the first one on a new database.
func OpenKeyring(ctx context.Context, store ports.SigningKeys, sealer ports.Sealer, now time.Time) (*Keyring, error) {
	ring := &Keyring{store: store, sealer: sealer}
	first, err := ring.generate(now)
	if err == nil {
		err = store.CreateFirst(ctx, first)
	}
	if err != nil {
		return nil, err
	}
	return ring, ring.reload(ctx)
}

// Rotate implements ports.KeyRotation.
func (r *Keyring) Rotate(ctx context.Context, now time.Time) (ports.SigningKey, error) {
	key, err := r.generate(now.Add(publishLeadTime))
	if err != nil {
		return ports.SigningKey{}, err
	}
	return key, r.store.Add(ctx, key)
}

// Withdraw implements ports.KeyRotation.
func (r *Keyring) Withdraw(ctx context.Context, now time.Time) (ports.SigningKey, error) {
	key, err := r.generate(now)
	if err != nil {
		return ports.SigningKey{}, err
	}
	if err := r.store.ReplaceAll(ctx, key); err != nil {
		return ports.SigningKey{}, err
	}
	select {
	case <-ctx.Done():
	case <-time.After(reloadInterval + time.Second):
	}
	return key, nil
}

func (r *Keyring) generate(signsFrom time.Time) (ports.SigningKey, error) {
	private, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	if err != nil {
		return ports.SigningKey{}, err
	}
	scalar, err := private.Bytes()
	id := rand.Text()
	return ports.SigningKey{
		ID:        id,
		Sealed:    r.sealer.Seal(scalar, domain.SealedSigningKey.Owner(id)),
		SignsFrom: signsFrom,
	}, err
}

// Follow reloads the keys until ctx ends. While that fails, the last good set stays in use.
func (r *Keyring) Follow(ctx context.Context, log *slog.Logger) {
	for {
		select {
		case <-ctx.Done():
			return
		case <-time.After(reloadInterval):
		}
		attempt, cancel := context.WithTimeout(ctx, reloadTimeout)
		if err := r.reload(attempt); err != nil && ctx.Err() == nil {
			log.WarnContext(ctx, "could not reload the signing keys", "error", err)
		}
		cancel()
	}
}

func (r *Keyring) reload(ctx context.Context) error {
	stored, err := r.store.List(ctx)
	if err != nil {
		return err
	}
	if len(stored) == 0 {
		return errors.New("the database holds no signing key")
	}
	keys := make([]signingKey, len(stored))
	for i, key := range stored {
		if keys[i], err = r.open(key); err != nil {
			return fmt.Errorf("open signing key %s: %w", key.ID, err)
		}
	}
	r.keys.Store(&keys)
	return nil
}

func (r *Keyring) open(stored ports.SigningKey) (signingKey, error) {
	scalar, err := r.sealer.Open(stored.Sealed, domain.SealedSigningKey.Owner(stored.ID))
	if err != nil {
		return signingKey{}, err
	}
	private, err := ecdsa.ParseRawPrivateKey(elliptic.P256(), scalar)
	if err != nil {
		return signingKey{}, err
	}
	point, err := private.PublicKey.Bytes()
	return signingKey{id: stored.ID, private: private, point: point, signsFrom: stored.SignsFrom}, err
}

func (r *Keyring) all() []signingKey { return *r.keys.Load() }

// signer returns the newest key whose signsFrom has passed.
func (r *Keyring) signer(now time.Time) signingKey {
	keys := r.all()
	current := keys[0]
	for _, key := range keys[1:] {
		if !key.signsFrom.After(now) {
			current = key
		}
	}
	return current
}

func (r *Keyring) verifier(id string) any {
	for _, key := range r.all() {
		if key.id == id {
			return &key.private.PublicKey
		}
	}
	return nil
}
