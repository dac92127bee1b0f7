// Package password checks, hashes and verifies passwords. New hashes are argon2id or bcrypt;
// both verify, whichever is configured.
package password

import (
	"context"
	"crypto/rand"
	"runtime"
	"sync"
	"time"
	"unicode/utf8"

	"golang.org/x/crypto/bcrypt"
	"golang.org/x/sync/semaphore"

	"example.com/tenantd/internal/base/fault"
)

// Algorithm is how new passwords are hashed.
type Algorithm string

// The algorithms.
const (
	Argon2id Algorithm = "argon2id"
	Bcrypt   Algorithm = "bcrypt"
)

// A password's length, in characters.
const (
	MinLength = 8
	MaxLength = 256
)

const (
	bcryptMaxBytes = 72
	maxParallel    = 4
	maxWait        = 15 * time.Second
)

// Cost is the work that a new hash takes.
type Cost struct {
	Argon2KiB, Argon2Passes uint32
	Bcrypt                  int
}

var (
	// Standard is the cost in production: OWASP's argon2id profile of 19 MiB and 2 passes.
	Standard = Cost{Argon2KiB: 19 * 1024, Argon2Passes: 2, Bcrypt: 12}
	// Cheap is for tests. No setting selects it.
	Cheap = Cost{Argon2KiB: 8, Argon2Passes: 1, Bcrypt: bcrypt.MinCost}
)

// Hasher hashes and verifies, a few at a time, so that a burst costs time rather than memory.
type Hasher struct {
	algorithm Algorithm
	cost      Cost
	slots     int64
	running   *semaphore.Weighted
	decoy     func() (string, error)
}

// NewHasher returns a hasher whose new hashes have the given algorithm and cost.
func NewHasher(algorithm Algorithm, cost Cost) *Hasher {
	slots := int64(min(runtime.GOMAXPROCS(0), maxParallel))
	h := &Hasher{algorithm: algorithm, cost: cost, slots: slots, running: semaphore.NewWeighted(slots)}
	h.decoy = sync.OnceValues(func() (string, error) { return h.hash(rand.Text()) })
	return h
}

// Parallelism is how many hashes run at once.
func (h *Hasher) Parallelism() int { return int(h.slots) }

// Check reports, as an error about the given input field, why a password is unacceptable.
// Passwords are never trimmed or cut.
func (h *Hasher) Check(field, password string) error {
	switch length := utf8.RuneCountInString(password); {
	case !utf8.ValidString(password):
		return fault.Invalid(field, "Send the password as valid UTF-8.")
	case length < MinLength || length > MaxLength:
		return fault.Invalid(field, "Choose a password of %d to %d characters.", MinLength, MaxLength)
	case h.algorithm == Bcrypt && len(password) > bcryptMaxBytes:
		return fault.Invalid(field, "Choose a password of at most %d bytes, the most that bcrypt reads.", bcryptMaxBytes)
	}
	return nil
}

// Hash checks a password and hashes it. It is slow by design: call it before taking any lock.
func (h *Hasher) Hash(ctx context.Context, field, password string) (string, error) {
	if err := h.Check(field, password); err != nil {
		return "", err
	}
	if err := h.acquire(ctx, 1); err != nil {
		return "", err
	}
	defer h.running.Release(1)
	return h.hash(password)
}

// HashIfGiven is [Hasher.Hash] for the optional field "password" of an update.
func (h *Hasher) HashIfGiven(ctx context.Context, password *string) (*string, error) {
	if password == nil {
		return nil, nil
	}
	hash, err := h.Hash(ctx, "password", *password)
	return &hash, err
}

func (h *Hasher) hash(password string) (string, error) {
	if h.algorithm == Bcrypt {
		hash, err := bcrypt.GenerateFromPassword([]byte(password), h.cost.Bcrypt)
		return string(hash), err
	}
	return newArgon2(password, h.cost).String(), nil
}

// Verify reports whether password matches hash. An empty or unusable hash never matches, but takes
// as long as a real one, so that a caller need not reveal whether an account exists.
func (h *Hasher) Verify(ctx context.Context, hash, password string) (bool, error) {
	stored, err := parse(hash)
	usable := err == nil
	if !usable {
		if hash, err = h.decoy(); err != nil {
			return false, err
		}
		if stored, err = parse(hash); err != nil {
			return false, err
		}
	}
	// An imported hash that needs more memory than ours takes as many slots as it displaces.
	weight := min(max(int64(stored.memoryKiB()/Standard.Argon2KiB), 1), h.slots)
	if err := h.acquire(ctx, weight); err != nil {
		return false, err
	}
	defer h.running.Release(weight)
	return stored.matches(password) && usable, nil
}

func (h *Hasher) acquire(ctx context.Context, weight int64) error {
	ctx, cancel := context.WithTimeout(ctx, maxWait)
	defer cancel()
	if err := h.running.Acquire(ctx, weight); err != nil {
		return fault.New(fault.Unavailable, "The server is busy hashing other passwords. Try again shortly.").Because(err)
	}
	return nil
}
