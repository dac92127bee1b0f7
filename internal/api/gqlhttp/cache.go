package gqlhttp

import "sync"

// cache holds values up to a total size in bytes. It evicts at random, so that a hit needs only the
// read lock; an LRU list would need the write lock.
type cache[V any] struct {
	maxBytes int

	mu      sync.RWMutex
	entries map[string]entry[V]
	bytes   int
}

type entry[V any] struct {
	value V
	bytes int
}

func newCache[V any](maxBytes int) *cache[V] {
	return &cache[V]{maxBytes: maxBytes, entries: map[string]entry[V]{}}
}

func (c *cache[V]) get(key string) (V, bool) {
	c.mu.RLock()
	defer c.mu.RUnlock()
	found, ok := c.entries[key]
	return found.value, ok
}

// add keeps the present value if the key has one. The caller sees to it that bytes is within maxBytes.
func (c *cache[V]) add(key string, value V, bytes int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if _, ok := c.entries[key]; ok {
		return
	}
	c.bytes += bytes
	for oldKey, old := range c.entries {
		if c.bytes <= c.maxBytes {
			break
		}
		delete(c.entries, oldKey)
		c.bytes -= old.bytes
	}
	c.entries[key] = entry[V]{value, bytes}
}
