// Package socket makes a network connection cheaper to read and write, on Linux.
//
// Go's sockets never block, yet package net tells the scheduler before each call that it might. A write
// wakes the other end, which on a busy machine often takes over the processor. The scheduler then sees a
// slow call, hands the thread's work to another thread, and polls more often for the next one. With
// PostgreSQL on the same two cores, that was about a tenth of the server's processor time.
//
// So the calls here do not tell the scheduler. Waiting, deadlines and closing are still package net's.
package socket

import "net"

// Direct returns a connection that behaves as conn does. If conn is not a plain socket, it is conn itself.
func Direct(conn net.Conn) net.Conn {
	// The race detector learns from package net that a read follows a write, and would miss that here.
	if raceDetector {
		return conn
	}
	return direct(conn)
}
