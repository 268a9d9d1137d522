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
	"runtime/metrics"
	"strings"
	"sync/atomic"
	"time"

	"golang.org/x/crypto/argon2"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

const (
	saltSize = 16
	keySize  = 32
	// floodPerProcessor is the number of concurrent callers per processor above which the load counts as a flood.
	floodPerProcessor = 16
	cheapScanBytes    = 32 << 20
	costFormat        = "m=%d,t=%d,p=%d"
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
	// slots and spare together allow one hash per processor, which bounds memory.
	// During a flood the spare slots go unused, which leaves processors for the requests of signed-in users.
	slots, spare chan struct{}
	callers      atomic.Int64
	queueTimeout time.Duration
}

var processors = runtime.GOMAXPROCS(0)

// New returns a hasher that refuses a caller who has waited queueTimeout for a turn.
func New(queueTimeout time.Duration) *Hasher {
	spare := (processors + 2) / 4
	return &Hasher{
		slots:        make(chan struct{}, processors-spare),
		spare:        make(chan struct{}, spare),
		queueTimeout: queueTimeout,
	}
}

// Hash implements ports.Passwords.
func (h *Hasher) Hash(ctx context.Context, password identity.Password) (string, error) {
	salt := make([]byte, saltSize)
	rand.Read(salt)
	c := currentCost
	key, err := h.derive(ctx, password, salt, c)
	if err != nil {
		return "", err
	}
	encode := base64.RawStdEncoding.EncodeToString
	return fmt.Sprintf("$argon2id$v=%d$"+costFormat+"$%s$%s", argon2.Version, c.memoryKiB, c.passes, c.lanes,
		encode(salt), encode(key)), nil
}

// Outdated implements ports.Passwords. A costlier hash is left as it is, since a newer replica may have made it.
func (*Hasher) Outdated(hash string) bool {
	c, _, _, err := decode(hash)
	work := func(c cost) uint64 { return uint64(c.memoryKiB) * uint64(c.passes) }
	return err == nil && (c.memoryKiB < currentCost.memoryKiB || work(c) < work(currentCost))
}

// Matches implements ports.Passwords.
func (h *Hasher) Matches(ctx context.Context, password identity.Password, hash string) (bool, error) {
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

func (h *Hasher) derive(ctx context.Context, password identity.Password, salt []byte, c cost) ([]byte, error) {
	ctx, cancel := context.WithTimeout(ctx, h.queueTimeout)
	defer cancel()
	slot, spare := h.slots, h.spare
	defer h.callers.Add(-1)
	if h.callers.Add(1) > int64(floodPerProcessor*processors) || cap(spare) == 0 {
		spare = nil
	}
	select {
	case slot <- struct{}{}:
	case spare <- struct{}{}:
		slot = spare
	case <-ctx.Done():
		return nil, domain.ErrUnavailable.Because(fmt.Errorf("wait to hash a password: %w", ctx.Err()))
	}
	defer func() { <-slot }()
	defer collectHashMemory()
	return argon2.IDKey([]byte(password), salt, c.passes, c.memoryKiB, c.lanes, keySize), nil
}

// collectHashMemory runs the garbage collector after a hash. argon2 allocates a new buffer each time, and several would
// pile up between normal collections. It skips the collection if the heap is costly to scan.
func collectHashMemory() {
	scanned := []metrics.Sample{{Name: "/gc/scan/heap:bytes"}}
	if metrics.Read(scanned); scanned[0].Value.Uint64() < cheapScanBytes {
		runtime.GC()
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
