package apitest

import (
	"errors"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"example.com/tenantd/internal/base/fault"
)

// Result is the outcome of a call. A goroutine can produce one and leave the judging to the test.
type Result[T any] struct {
	Value T
	Err   error
}

// Refusal is a GraphQL error that a test expected.
type Refusal struct {
	Message    string
	Path       ast.Path
	Extensions map[string]any
}

// OK requires success and returns the value.
func (r Result[T]) OK(tb testing.TB) T {
	tb.Helper()
	require.NoError(tb, r.Err, "code %q", r.Code())
	return r.Value
}

// Fails requires that every error has the code, with its status and a message, and returns the first.
func (r Result[T]) Fails(tb testing.TB, code fault.Code) Refusal {
	tb.Helper()
	return RequireCode(tb, r.Err, code)
}

// Invalid requires INVALID_INPUT about the given field.
func (r Result[T]) Invalid(tb testing.TB, field string) {
	tb.Helper()
	refusal := r.Fails(tb, fault.InvalidInput)
	require.Equal(tb, field, refusal.Extensions["field"], refusal.Message)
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
func RequireCode(tb testing.TB, err error, code fault.Code) Refusal {
	tb.Helper()
	list, ok := errors.AsType[gqlerror.List](err)
	require.True(tb, ok, "want %s, got the error %v", code, err)
	for _, refusal := range list {
		require.EqualValues(tb, code, refusal.Extensions["code"], refusal.Error())
		require.EqualValues(tb, code.Status(), refusal.Extensions["status"])
		require.NotEmpty(tb, refusal.Message)
	}
	return Refusal{Message: list[0].Message, Path: list[0].Path, Extensions: list[0].Extensions}
}
