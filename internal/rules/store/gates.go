package store

import (
	"context"
	"sync"
	"time"

	"example.com/tenantd/internal/base/fault"
)

// gateWidth is how many of this process's transactions work on one tenant at a time: one that holds
// its lock, and one that is next. Gates only share out connections; the locks keep the promises.
const gateWidth = 2

// gates holds a gate for each tenant that has work under way.
type gates struct {
	mu   sync.Mutex
	open map[int]*gate
}

type gate struct {
	inside chan struct{}
	users  int
}

func (g *gates) enter(ctx context.Context, tenantID int, deadline time.Time) (leave func(), err error) {
	gate := g.use(tenantID, +1)
	timeout := time.NewTimer(time.Until(deadline))
	defer timeout.Stop()
	select {
	case gate.inside <- struct{}{}:
		return func() {
			<-gate.inside
			g.use(tenantID, -1)
		}, nil
	case <-timeout.C:
	case <-ctx.Done():
	}
	g.use(tenantID, -1)
	return nil, tenantBusy(tenantID)
}

func tenantBusy(tenantID int) *fault.Error {
	return fault.New(fault.Unavailable,
		"Tenant %d is busy with other changes, or its tables are locked. Nothing was changed; try again shortly.", tenantID)
}

// use counts a user of a tenant's gate in or out, and forgets the gate with its last user.
func (g *gates) use(tenantID, delta int) *gate {
	g.mu.Lock()
	defer g.mu.Unlock()
	if g.open == nil {
		g.open = map[int]*gate{}
	}
	current := g.open[tenantID]
	if current == nil {
		current = &gate{inside: make(chan struct{}, gateWidth)}
		g.open[tenantID] = current
	}
	if current.users += delta; current.users == 0 {
		delete(g.open, tenantID)
	}
	return current
}
