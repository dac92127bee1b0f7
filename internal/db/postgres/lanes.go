package postgres

import (
	"context"
	"slices"
	"sync"
	"time"
)

const (
	anyLane = -1
	// loyalty is how long work waits for its own lane before it takes another.
	loyalty = 50 * time.Millisecond
)

type tenantKey struct{}

// ForTenant steers the returned context's statements to that tenant's usual connection.
//
// A backend's first use of a schema costs more than the statement, and it keeps what it loaded. If
// each connection served every tenant, thousands of tenants would make nearly every use a first one.
func ForTenant(ctx context.Context, tenantID int) context.Context {
	return context.WithValue(ctx, tenantKey{}, tenantID)
}

// lanes hands out the numbers of a fixed set of connections, first come first served.
type lanes struct {
	mu      sync.Mutex
	busy    []bool
	waiting []*waiter
	waited  time.Duration
}

type waiter struct {
	wants   int
	granted chan int
}

func (l *lanes) enter(ctx context.Context) (int, error) {
	wants := anyLane
	if tenantID, ok := ctx.Value(tenantKey{}).(int); ok && tenantID > 0 {
		wants = tenantID % len(l.busy)
	}
	w := &waiter{wants: wants, granted: make(chan int, 1)}
	if l.update(func() { l.waiting = append(l.waiting, w) }); len(w.granted) > 0 {
		return <-w.granted, nil
	}

	start, patience := time.Now(), time.NewTimer(loyalty)
	defer patience.Stop()
	defer l.update(func() { l.waited += time.Since(start) })
	for {
		select {
		case lane := <-w.granted:
			return lane, nil
		case <-patience.C:
			l.update(func() { w.wants = anyLane })
		case <-ctx.Done():
			l.update(func() {
				l.waiting = slices.DeleteFunc(l.waiting, func(other *waiter) bool { return other == w })
				if len(w.granted) > 0 {
					l.busy[<-w.granted] = false
				}
			})
			return 0, ctx.Err()
		}
	}
}

func (l *lanes) leave(lane int) { l.update(func() { l.busy[lane] = false }) }

// update makes a change, and then grants every wish that can be granted. Work for any lane gets the
// lowest that is free, so a quiet server opens few connections.
func (l *lanes) update(change func()) {
	l.mu.Lock()
	defer l.mu.Unlock()
	change()
	for i := 0; i < len(l.waiting) && slices.Contains(l.busy, false); {
		w := l.waiting[i]
		lane := w.wants
		if lane == anyLane {
			lane = slices.Index(l.busy, false)
		}
		if l.busy[lane] {
			i++
			continue
		}
		l.busy[lane] = true
		w.granted <- lane
		l.waiting = slices.Delete(l.waiting, i, i+1)
	}
}
