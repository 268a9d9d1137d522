package operator

import (
	"context"
	"fmt"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Keys replaces the keys that sign tokens and seal secrets.
type Keys struct {
	Log     *Log
	Secrets ports.Secrets
	Sealer  ports.Sealer
	Signing ports.KeyRotation
	Now     ports.Clock
}

// Rotation is what Rotate did.
type Rotation struct {
	KeyID     string
	SignsFrom time.Time
	Resealed  int
}

// Rotate seals every secret again under the first encryption key, then adds a signing key. It is safe to repeat.
// Tokens that the old key signed work until they expire, and sessions do not depend on it, so nobody is signed out.
func (k *Keys) Rotate(ctx context.Context, who organization.Principal) (Rotation, error) {
	if err := requireOperator(who); err != nil {
		return Rotation{}, err
	}
	secrets, err := k.Secrets.All(ctx)
	if err != nil {
		return Rotation{}, err
	}
	// All are opened first, so that a missing key stops this before anything changes.
	resealed := make([][]byte, len(secrets))
	for i, secret := range secrets {
		owner := secret.Kind.Owner(secret.ID)
		plain, err := k.Sealer.Open(secret.Sealed, owner)
		if err != nil {
			return Rotation{}, fmt.Errorf("open the %s of %s: %w", secret.Kind, secret.ID, err)
		}
		resealed[i] = k.Sealer.Seal(plain, owner)
	}
	for i, secret := range secrets {
		if err := k.Secrets.Replace(ctx, secret, resealed[i]); err != nil {
			return Rotation{}, err
		}
	}
	key, err := k.Signing.Rotate(ctx, k.Now())
	if err != nil {
		return Rotation{}, err
	}
	rotation := Rotation{KeyID: key.ID, SignsFrom: key.SignsFrom, Resealed: len(secrets)}
	return rotation, k.Log.Add(ctx, who, "keys rotate", key.ID)
}

// Withdraw is for a leak: every access token so far is refused. Sessions go on, and get new ones as they refresh.
func (k *Keys) Withdraw(ctx context.Context, who organization.Principal) (keyID string, err error) {
	if err := requireOperator(who); err != nil {
		return "", err
	}
	key, err := k.Signing.Withdraw(ctx, k.Now())
	if err != nil {
		return "", err
	}
	return key.ID, k.Log.Add(ctx, who, "keys withdraw", key.ID)
}
