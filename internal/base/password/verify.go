package password

import (
	"context"
	"crypto/rand"
	"slices"

	"golang.org/x/text/unicode/norm"
)

// Match is a password that has been found to be a hash's.
type Match struct {
	stored storedHash
	hash   string
	// password is in the Unicode form that the hash was made of.
	password string
}

// Verify returns nil unless password matches hash. An empty or unusable hash never matches, but takes
// as long as a real one, so that a caller need not reveal whether an account exists.
//
// Keyboards differ in whether they send ñ as one character or as two. A password is hashed as it was
// given, since that is what a tenant's application will verify, and here each form is tried.
func (h *Hasher) Verify(ctx context.Context, hash, password string) (*Match, error) {
	stored, err := parse(hash)
	usable := err == nil
	if !usable {
		if stored, err = h.decoy(); err != nil {
			return nil, err
		}
	}
	// An imported hash that needs more memory than ours takes as many slots as it displaces.
	weight := min(max(int64(stored.memoryKiB()/Standard.Argon2KiB), 1), h.slots)
	if err := h.acquire(ctx, weight); err != nil {
		return nil, err
	}
	defer h.running.Release(weight)
	forms := []string{password, norm.NFC.String(password), norm.NFD.String(password)}
	for i, form := range forms {
		if !slices.Contains(forms[:i], form) && stored.matches(form) && usable {
			return &Match{stored, hash, form}, nil
		}
	}
	return nil, nil
}

// decoy returns a hash like the new ones, of a password that nobody knows.
func (h *Hasher) decoy() (storedHash, error) {
	algorithm := h.lastAlgorithm()
	if decoy, ok := h.decoys.Load(algorithm); ok {
		return decoy.(storedHash), nil
	}
	hash, err := h.hash(algorithm, rand.Text())
	if err != nil {
		return nil, err
	}
	decoy, err := parse(hash)
	if err == nil {
		h.decoys.Store(algorithm, decoy)
	}
	return decoy, err
}

// Rehash returns the hash to store in place of a matched one that is not in the configured form. It
// returns "" if there is no need, or if the new hash might not accept the same password.
func (h *Hasher) Rehash(ctx context.Context, match *Match) (string, error) {
	algorithm, err := h.algorithm(ctx)
	if err != nil {
		return "", err
	}
	if converted, ok := Convert(match.hash, algorithm); ok {
		if converted == match.hash {
			return "", nil
		}
		return converted, nil
	}
	if old, ok := match.stored.(bcryptHash); (ok && old.mayIgnoreEnd(match.password)) || algorithm.cuts(match.password) {
		return "", nil
	}
	return h.hashWhenFree(ctx, algorithm, match.password)
}
