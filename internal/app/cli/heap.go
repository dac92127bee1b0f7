package cli

import (
	"os"
	"runtime/debug"
)

const (
	heapFloor = 32 << 20
	heapLimit = 352 << 20
)

// tuneCollector does nothing if the operator has set GOGC or GOMEMLIMIT. The caller keeps its result alive.
//
// The server's live heap is a few MB, so by default it would collect a hundred times a second under
// load. The floor counts as live but is never touched, so it costs only the garbage that it lets
// gather. The limit is soft: near it, as in the largest import, the collector works harder.
func tuneCollector() (floor []byte) {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return nil
	}
	debug.SetMemoryLimit(heapLimit)
	return make([]byte, heapFloor)
}
