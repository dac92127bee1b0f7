package postgres

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"regexp"

	"github.com/jackc/pgerrcode"
	"github.com/jackc/pgx/v5/pgconn"

	"example.com/tenantd/internal/base/fault"
)

var (
	unreachable = fault.New(fault.Unavailable, "The database is unreachable or overloaded. Try again shortly.")
	busy        = fault.New(fault.Unavailable, "Another transaction holds a lock that this needs. Nothing was changed; try again shortly.")
	deadlocked  = fault.New(fault.Unavailable, "The change kept ending in a deadlock with another. Nothing was changed; try again shortly.")
	tooSlow     = fault.New(fault.Unavailable, "The request was cancelled or took too long. Try again, or ask for less at once.")

	errNoResult = errors.New("postgres: the server sent fewer results than statements")

	passwordHash = regexp.MustCompile(`\$(argon2\w*|2[abxy])\$[\w$=,+./]*`)
)

func errEncoding(sql string) error {
	return fmt.Errorf("postgres: cannot encode the arguments of %.200q", sql)
}

// classify turns the failures that trying again may cure into UNAVAILABLE, and strips from a
// server's error the parts that can quote a row, and so a password hash.
func classify(err error) error {
	if err == nil {
		return nil
	}
	if refusal, ok := Refusal(err); ok {
		refusal.Detail, refusal.Where, refusal.Hint = "", "", ""
		refusal.Message = passwordHash.ReplaceAllString(refusal.Message, "[hash]")
		switch code := refusal.Code; {
		case code == pgerrcode.DeadlockDetected:
			return deadlocked.Because(err)
		case code == pgerrcode.LockNotAvailable, pgerrcode.IsTransactionRollback(code):
			return busy.Because(err)
		case refusedAsReadOnly(err):
			return notWritable.Because(err)
		case pgerrcode.IsConnectionException(code), pgerrcode.IsInsufficientResources(code),
			pgerrcode.IsOperatorIntervention(code), code == pgerrcode.IdleInTransactionSessionTimeout, lostWorker(refusal):
			return unreachable.Because(err)
		}
		return err
	}
	if errors.Is(err, context.Canceled) || errors.Is(err, context.DeadlineExceeded) {
		return tooSlow.Because(err)
	}
	_, network := errors.AsType[net.Error](err)
	_, connecting := errors.AsType[*pgconn.ConnectError](err)
	if network || connecting || pgconn.SafeToRetry(err) ||
		errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, pgconn.ErrConnClosed) {
		return unreachable.Because(err)
	}
	return err
}

// Refusal returns the error that the server sent, if err has one in its chain.
func Refusal(err error) (*pgconn.PgError, bool) { return errors.AsType[*pgconn.PgError](err) }

// HasCode reports whether the server refused with the given SQLSTATE.
func HasCode(err error, code string) bool {
	refusal, ok := Refusal(err)
	return ok && refusal.Code == code
}

// IsLockConflict reports whether a transaction failed only because others held its locks.
func IsLockConflict(err error) bool {
	return HasCode(err, pgerrcode.LockNotAvailable) || HasCode(err, pgerrcode.DeadlockDetected)
}

// rootCause picks the few words of a connection error that say what went wrong.
func rootCause(err error) string {
	if refusal, ok := Refusal(err); ok {
		return refusal.Message
	}
	if _, ok := errors.AsType[*net.DNSError](err); ok {
		return "the host name does not resolve"
	}
	if network, ok := errors.AsType[*net.OpError](err); ok {
		return network.Err.Error()
	}
	if pgconn.Timeout(err) || errors.Is(err, context.DeadlineExceeded) {
		return "no answer"
	}
	for {
		if joined, ok := err.(interface{ Unwrap() []error }); ok {
			err = joined.Unwrap()[0]
		} else if next := errors.Unwrap(err); next != nil {
			err = next
		} else {
			return err.Error()
		}
	}
}
