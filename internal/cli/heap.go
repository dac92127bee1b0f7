package cli

import "os"

// heapFloor returns memory to keep alive, unless the operator tunes the collector. The server's live
// heap is a few MB, so by default it would collect a hundred times a second under load. The floor
// counts as live but is never touched, so it costs only the garbage that it lets gather. A higher
// GOGC would instead multiply the heap of a large import too.
func heapFloor() []byte {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return nil
	}
	return make([]byte, 32<<20)
}
