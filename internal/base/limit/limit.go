// Package limit bounds how much of one kind of work runs at a time.
package limit

import (
	"context"
	"errors"
	"sync"
)

// ErrQueueFull means that too much work is already waiting.
var ErrQueueFull = errors.New("limit: the queue is full")

// Limiter runs a few pieces of work at a time for each key, in the order of their arrival. It keeps
// nothing for a key that has no work. Use struct{} as K for one limit over all work.
type Limiter[K comparable] struct {
	// Running is how many run at once for one key.
	Running int
	// Waiting is how many more may wait for one key, or 0 for any number.
	Waiting int

	mu     sync.Mutex
	queues map[K]*queue
}

type queue struct {
	running chan struct{}
	size    int // running and waiting
}

// Acquire waits until the work may run. The caller calls release once, when it is done. The error is
// [ErrQueueFull] or the context's.
func (l *Limiter[K]) Acquire(ctx context.Context, key K) (release func(), err error) {
	q := l.join(key)
	if q == nil {
		return nil, ErrQueueFull
	}
	select {
	case q.running <- struct{}{}:
		return func() {
			<-q.running
			l.leave(key)
		}, nil
	case <-ctx.Done():
		l.leave(key)
		return nil, ctx.Err()
	}
}

// join returns nil if the key's queue is full.
func (l *Limiter[K]) join(key K) *queue {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.queues == nil {
		l.queues = map[K]*queue{}
	}
	q := l.queues[key]
	if q == nil {
		q = &queue{running: make(chan struct{}, l.Running)}
		l.queues[key] = q
	}
	if l.Waiting > 0 && q.size == l.Running+l.Waiting {
		return nil
	}
	q.size++
	return q
}

func (l *Limiter[K]) leave(key K) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.queues[key].size--; l.queues[key].size == 0 {
		delete(l.queues, key)
	}
}
