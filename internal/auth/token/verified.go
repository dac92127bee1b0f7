package token

import (
	"crypto/sha256"
	"sync"
	"time"
)

const maxVerified = 4096

// verified remembers which tokens had a good signature, as checking one costs as much as a query.
// That fact cannot go stale. Whether the session still stands is another, and is not kept here.
type verified struct {
	mu       sync.RWMutex
	sessions map[[sha256.Size]byte]Session
}

func (v *verified) get(accessToken string) (Session, bool) {
	digest := sha256.Sum256([]byte(accessToken))
	v.mu.RLock()
	defer v.mu.RUnlock()
	session, ok := v.sessions[digest]
	return session, ok && time.Now().Before(session.expiresAt)
}

func (v *verified) put(accessToken string, session Session) {
	v.mu.Lock()
	defer v.mu.Unlock()
	if v.sessions == nil || len(v.sessions) >= maxVerified {
		v.sessions = map[[sha256.Size]byte]Session{}
	}
	v.sessions[sha256.Sum256([]byte(accessToken))] = session
}
