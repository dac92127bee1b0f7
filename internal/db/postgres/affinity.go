package postgres

import (
	"context"
	"slices"
	"sync"
	"time"
)

const (
	anySlot = -1
	// affinityWait is how long work waits for its usual connection before it takes another.
	affinityWait = 50 * time.Millisecond
)

// affinity is "off" only in the build that the benchmark compares with, where the linker sets it.
var affinity = "on"

type tenantKey struct{}

// ForTenant sends the returned context's statements to that tenant's usual connection. This is
// connection affinity.
//
// A backend's first use of a schema costs more than the statement, and it keeps what it loaded. If
// each connection served every tenant, thousands of tenants would make nearly every use a first one.
func ForTenant(ctx context.Context, tenantID int) context.Context {
	return context.WithValue(ctx, tenantKey{}, tenantID)
}

// slots hands out the numbers of a fixed set of connections, first come first served. It is no
// limit.Limiter, because here it matters which of the free ones a caller gets.
type slots struct {
	mu      sync.Mutex
	busy    []bool
	waiting []*waiter
	waited  time.Duration
}

type waiter struct {
	wants   int
	granted chan int
}

func (s *slots) acquire(ctx context.Context) (int, error) {
	wants := anySlot
	if tenantID, ok := ctx.Value(tenantKey{}).(int); ok && tenantID > 0 && affinity == "on" {
		wants = (tenantID - 1) % len(s.busy) // The first tenant shares the connection that is always open.
	}
	w := &waiter{wants: wants, granted: make(chan int, 1)}
	if s.update(func() { s.waiting = append(s.waiting, w) }); len(w.granted) > 0 {
		return <-w.granted, nil
	}

	start, giveUp := time.Now(), time.NewTimer(affinityWait)
	defer giveUp.Stop()
	defer s.update(func() { s.waited += time.Since(start) })
	for {
		select {
		case slot := <-w.granted:
			return slot, nil
		case <-giveUp.C:
			s.update(func() { w.wants = anySlot })
		case <-ctx.Done():
			s.update(func() {
				s.waiting = slices.DeleteFunc(s.waiting, func(other *waiter) bool { return other == w })
				if len(w.granted) > 0 {
					s.busy[<-w.granted] = false
				}
			})
			return 0, ctx.Err()
		}
	}
}

func (s *slots) release(slot int) { s.update(func() { s.busy[slot] = false }) }

// update makes a change, and then gives the free slots to those who wait for them. Work with no
// preference gets the lowest, so a quiet server opens few connections.
func (s *slots) update(change func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	change()
	for i := 0; i < len(s.waiting) && slices.Contains(s.busy, false); {
		w := s.waiting[i]
		slot := w.wants
		if slot == anySlot {
			slot = slices.Index(s.busy, false)
		}
		if s.busy[slot] {
			i++
			continue
		}
		s.busy[slot] = true
		w.granted <- slot
		s.waiting = slices.Delete(s.waiting, i, i+1)
	}
}
