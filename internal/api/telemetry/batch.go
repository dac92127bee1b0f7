package telemetry

import (
	"io"
	"sync"
	"time"
)

const (
	batchInterval = 10 * time.Millisecond
	maxBatchBytes = 64 << 10
)

// Batch spares a busy server a system call for each line of its log. A line after a pause is written at
// once, and those that follow within 10 ms are written together at the end of that time. A logger from
// [NewLogger] never holds back a warning or an error.
type Batch struct {
	to io.Writer

	mu      sync.Mutex
	held    []byte
	written time.Time
}

// NewBatch returns a writer that has to be flushed before the process ends.
func NewBatch(to io.Writer) *Batch { return &Batch{to: to} }

// Write takes one whole line. Like a logger, it has nowhere to report that the line could not be written.
func (b *Batch) Write(line []byte) (int, error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.held = append(b.held, line...)
	if wait := batchInterval - time.Since(b.written); wait <= 0 || len(b.held) >= maxBatchBytes {
		b.flush()
	} else if len(b.held) == len(line) {
		time.AfterFunc(wait, b.Flush)
	}
	return len(line), nil
}

// Flush writes the lines that are being held back.
func (b *Batch) Flush() {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.flush()
}

func (b *Batch) flush() {
	if len(b.held) > 0 {
		_, _ = b.to.Write(b.held)
		b.held, b.written = b.held[:0], time.Now()
	}
}
