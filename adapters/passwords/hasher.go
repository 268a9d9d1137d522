// Package passwords hashes passwords with argon2id, and recognises guessable ones.
package passwords

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"encoding/base64"
	"errors"
	"fmt"
	"runtime"
	"strings"
	"time"

	"golang.org/x/crypto/argon2"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

const (
	saltSize = 16
	keySize  = 32
	// queueTimeout sheds a flood, instead of letting every request in it time out.
	queueTimeout = 5 * time.Second
	costFormat   = "m=%d,t=%d,p=%d"
)

type cost struct {
	memoryKiB, passes uint32
	lanes             uint8
}

// currentCost is OWASP's floor for argon2id. Each hash records its own, so it can be raised.
var currentCost = cost{memoryKiB: 19 * 1024, passes: 2, lanes: 1}

var errMalformed = errors.New("the stored password hash is not argon2id in PHC form")

// Hasher implements ports.Passwords.
type Hasher struct {
	// slots bounds memory: each running hash holds currentCost.memoryKiB.
	slots chan struct{}
}

// New allows as many hashes at once as there are processors to run them.
func New() *Hasher { return &Hasher{slots: make(chan struct{}, runtime.GOMAXPROCS(0))} }

// Hash implements ports.Passwords.
func (h *Hasher) Hash(ctx context.Context, password domain.Password) (string, error) {
	salt := make([]byte, saltSize)
	rand.Read(salt)
	c := currentCost
	key, err := h.derive(ctx, password, salt, c)
	if err != nil {
		return "", err
	}
	encode := base64.RawStdEncoding.EncodeToString
	return fmt.Sprintf("$argon2id$v=%d$"+costFormat+"$%s$%s", argon2.Version, c.memoryKiB, c.passes, c.lanes, encode(salt), encode(key)), nil
}

// Matches implements ports.Passwords.
func (h *Hasher) Matches(ctx context.Context, password domain.Password, hash string) (bool, error) {
	if hash == "" {
		_, err := h.Hash(ctx, password)
		return false, err
	}
	c, salt, want, err := decode(hash)
	if err != nil {
		return false, err
	}
	got, err := h.derive(ctx, password, salt, c)
	return err == nil && subtle.ConstantTimeCompare(got, want) == 1, err
}

func (h *Hasher) derive(ctx context.Context, password domain.Password, salt []byte, c cost) ([]byte, error) {
	ctx, cancel := context.WithTimeout(ctx, queueTimeout)
	defer cancel()
	select {
	case h.slots <- struct{}{}:
		defer func() { <-h.slots }()
		return argon2.IDKey([]byte(password), salt, c.passes, c.memoryKiB, c.lanes, keySize), nil
	case <-ctx.Done():
		return nil, domain.ErrUnavailable.Because(fmt.Errorf("wait to hash a password: %w", ctx.Err()))
	}
}

func decode(hash string) (c cost, salt, key []byte, err error) {
	parts := strings.Split(hash, "$")
	if len(parts) != 6 || parts[1] != "argon2id" {
		return cost{}, nil, nil, errMalformed
	}
	_, costErr := fmt.Sscanf(parts[3], costFormat, &c.memoryKiB, &c.passes, &c.lanes)
	salt, saltErr := base64.RawStdEncoding.DecodeString(parts[4])
	key, keyErr := base64.RawStdEncoding.DecodeString(parts[5])
	if errors.Join(costErr, saltErr, keyErr) != nil || c.passes == 0 || c.lanes == 0 {
		return cost{}, nil, nil, errMalformed
	}
	return c, salt, key, nil
}
