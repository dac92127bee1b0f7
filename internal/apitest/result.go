package apitest

import (
	"errors"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"example.com/tenantd/internal/fault"
)

// Result is the outcome of a call. A goroutine can produce one and leave the judging to the test.
type Result[T any] struct {
	Value T
	Err   error
}

// OK requires success and returns the value.
func (r Result[T]) OK(t testing.TB) T {
	t.Helper()
	require.NoError(t, r.Err, "code %q", r.Code())
	return r.Value
}

// Fails requires that every error has the code, with its status and a message, and returns the first.
func (r Result[T]) Fails(t testing.TB, code fault.Code) *gqlerror.Error {
	t.Helper()
	return RequireCode(t, r.Err, code)
}

// Invalid requires INVALID_INPUT about the given field.
func (r Result[T]) Invalid(t testing.TB, field string) {
	t.Helper()
	refusal := r.Fails(t, fault.InvalidInput)
	require.Equal(t, field, refusal.Extensions["field"], refusal.Message)
}

// Code is the first error's code. It is empty for a success, and the error's text if it has none.
func (r Result[T]) Code() fault.Code {
	if r.Err == nil {
		return ""
	}
	if list, ok := errors.AsType[gqlerror.List](r.Err); ok {
		if code, ok := list[0].Extensions["code"].(string); ok {
			return fault.Code(code)
		}
	}
	return fault.Code(r.Err.Error())
}

// RequireCode is [Result.Fails] for the error of a function of package gql.
func RequireCode(t testing.TB, err error, code fault.Code) *gqlerror.Error {
	t.Helper()
	list, ok := errors.AsType[gqlerror.List](err)
	require.True(t, ok, "want %s, got the error %v", code, err)
	for _, refusal := range list {
		require.EqualValues(t, code, refusal.Extensions["code"], refusal.Error())
		require.EqualValues(t, code.Status(), refusal.Extensions["status"])
		require.NotEmpty(t, refusal.Message)
	}
	return list[0]
}
