// Package password checks, hashes and verifies passwords. New hashes have one of a few forms;
// those of many other systems verify too, each up to a cost.
package password

import (
	"cmp"
	"context"
	"runtime"
	"sync"
	"sync/atomic"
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
	// Bcrypt writes $2a$, as Ruby does. Python writes $2b$, and PHP $2y$.
	Bcrypt   Algorithm = "bcrypt"
	Bcrypt2b Algorithm = "bcrypt-2b"
	Bcrypt2y Algorithm = "bcrypt-2y"
	// The rest are PBKDF2 with SHA-256, each in its framework's notation.
	DjangoPBKDF2   Algorithm = "django-pbkdf2"
	WerkzeugPBKDF2 Algorithm = "werkzeug-pbkdf2"
	PasslibPBKDF2  Algorithm = "passlib-pbkdf2" //nolint:gosec // The name of a form.
	ASPNETIdentity Algorithm = "aspnet-identity"
)

// Algorithms lists them all.
var Algorithms = []Algorithm{Argon2id, Bcrypt, Bcrypt2b, Bcrypt2y, DjangoPBKDF2, WerkzeugPBKDF2, PasslibPBKDF2, ASPNETIdentity}

// cuts reports whether the algorithm would ignore the end of a password.
func (a Algorithm) cuts(password string) bool {
	return bcryptPrefixes[a] != "" && len(password) > bcryptMaxBytes
}

// A password's length, in characters.
const (
	MinLength = 8
	MaxLength = 256
)

const (
	maxParallel = 4
	maxWait     = 15 * time.Second
)

// Cost is the work that a new hash takes.
type Cost struct {
	Argon2KiB, Argon2Passes uint32
	Bcrypt                  int
	PBKDF2Iterations        uint32
}

var (
	// Standard is the cost in production: for argon2id OWASP's profile of 19 MiB and 2 passes, and
	// for PBKDF2 the default of Django 6.0.
	Standard = Cost{Argon2KiB: 19 * 1024, Argon2Passes: 2, Bcrypt: 12, PBKDF2Iterations: 1_200_000}
	// Cheap is for tests. No setting selects it.
	Cheap = Cost{Argon2KiB: 8, Argon2Passes: 1, Bcrypt: bcrypt.MinCost, PBKDF2Iterations: 1}
)

// Hasher hashes and verifies, a few at a time, so that a burst costs time rather than memory.
type Hasher struct {
	// Required, if set, returns the algorithm that the tenants' application needs, or "" for any. It is
	// asked before each hash, so that a change made by another process counts at once.
	Required func(context.Context) (Algorithm, error)

	configured Algorithm
	last       atomic.Value // the latest answer of algorithm
	cost       Cost
	slots      int64
	running    *semaphore.Weighted
	decoys     sync.Map
}

// NewHasher returns a hasher whose new hashes have the given algorithm and cost.
func NewHasher(algorithm Algorithm, cost Cost) *Hasher {
	slots := int64(min(runtime.GOMAXPROCS(0), maxParallel))
	h := &Hasher{configured: algorithm, cost: cost, slots: slots, running: semaphore.NewWeighted(slots)}
	h.last.Store(algorithm)
	return h
}

func (h *Hasher) algorithm(ctx context.Context) (algorithm Algorithm, err error) {
	if h.Required != nil {
		if algorithm, err = h.Required(ctx); err != nil {
			return "", err
		}
	}
	algorithm = cmp.Or(algorithm, h.configured)
	h.last.Store(algorithm)
	return algorithm, nil
}

// Refresh makes [Hasher.Check] judge by the algorithm that is required now.
func (h *Hasher) Refresh(ctx context.Context) error {
	_, err := h.algorithm(ctx)
	return err
}

func (h *Hasher) lastAlgorithm() Algorithm { return h.last.Load().(Algorithm) }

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
	case h.lastAlgorithm().cuts(password):
		return fault.Invalid(field, "Choose a password of at most %d bytes, the most that bcrypt reads.", bcryptMaxBytes)
	}
	return nil
}

// Hash checks a password and hashes it. It is slow by design: call it before taking any lock.
func (h *Hasher) Hash(ctx context.Context, field, password string) (string, error) {
	algorithm, err := h.algorithm(ctx)
	if err != nil {
		return "", err
	}
	if err := h.Check(field, password); err != nil {
		return "", err
	}
	return h.hashWhenFree(ctx, algorithm, password)
}

// HashIfGiven is [Hasher.Hash] for the optional field "password" of an update.
func (h *Hasher) HashIfGiven(ctx context.Context, password *string) (*string, error) {
	if password == nil {
		return nil, nil
	}
	hash, err := h.Hash(ctx, "password", *password)
	return &hash, err
}

func (h *Hasher) hashWhenFree(ctx context.Context, algorithm Algorithm, password string) (string, error) {
	if err := h.acquire(ctx, 1); err != nil {
		return "", err
	}
	defer h.running.Release(1)
	return h.hash(algorithm, password)
}

func (h *Hasher) hash(algorithm Algorithm, password string) (string, error) {
	if prefix, isBcrypt := bcryptPrefixes[algorithm]; isBcrypt {
		return newBcrypt(password, prefix, h.cost)
	}
	if algorithm == Argon2id {
		return newArgon2(password, h.cost), nil
	}
	return newPBKDF2(password, algorithm, h.cost)
}

func (h *Hasher) acquire(ctx context.Context, weight int64) error {
	ctx, cancel := context.WithTimeout(ctx, maxWait)
	defer cancel()
	if err := h.running.Acquire(ctx, weight); err != nil {
		return fault.New(fault.Unavailable, "The server is busy hashing other passwords. Try again shortly.").Because(err)
	}
	return nil
}
