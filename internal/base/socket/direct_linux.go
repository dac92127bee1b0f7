package socket

import (
	"errors"
	"io"
	"net"
	"os"
	"syscall"
	"unsafe"
)

// stream is what TCP and Unix sockets have in common.
type stream interface {
	net.Conn
	syscall.Conn
	CloseWrite() error
}

type directConn struct {
	stream
	raw syscall.RawConn
}

func direct(conn net.Conn) net.Conn {
	if s, ok := conn.(stream); ok {
		if raw, err := s.SyscallConn(); err == nil {
			return &directConn{s, raw}
		}
	}
	return conn
}

func (c *directConn) Read(into []byte) (int, error) {
	if len(into) == 0 {
		return c.stream.Read(into)
	}
	var n int
	var errno syscall.Errno
	err := c.raw.Read(func(fd uintptr) (done bool) {
		n, errno = call(syscall.SYS_READ, fd, into)
		return errno != syscall.EAGAIN
	})
	if err = c.failure("read", err, errno); err == nil && n == 0 {
		return 0, io.EOF
	}
	return n, err
}

func (c *directConn) Write(data []byte) (int, error) {
	var written int
	var errno syscall.Errno
	err := c.raw.Write(func(fd uintptr) (done bool) {
		for errno = 0; written < len(data) && errno == 0; {
			var n int
			n, errno = call(syscall.SYS_WRITE, fd, data[written:])
			written += n
		}
		return errno != syscall.EAGAIN
	})
	return written, c.failure("write", err, errno)
}

// call reads into or writes from a buffer that is not empty.
func call(number, fd uintptr, buffer []byte) (int, syscall.Errno) {
	for {
		n, _, errno := syscall.RawSyscall(number, fd, uintptr(unsafe.Pointer(&buffer[0])), uintptr(len(buffer))) //nolint:gosec // As syscall.Read does.
		if errno == 0 {
			return int(n), 0
		} else if errno != syscall.EINTR {
			return 0, errno
		}
	}
}

// failure returns the error that package net would, given those of the wait and of the last call.
func (c *directConn) failure(op string, waiting error, errno syscall.Errno) error {
	var cause error
	if failed, ok := errors.AsType[*net.OpError](waiting); ok {
		cause = failed.Err
	} else if waiting == nil && errno != 0 {
		cause = os.NewSyscallError(op, errno)
	} else {
		return waiting
	}
	return &net.OpError{Op: op, Net: c.RemoteAddr().Network(), Source: c.LocalAddr(), Addr: c.RemoteAddr(), Err: cause}
}
