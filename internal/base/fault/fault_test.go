package fault

import (
	"errors"
	"fmt"
	"os"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/parser"
)

func TestTheSchemaListsEveryCodeWithItsStatus(t *testing.T) {
	t.Parallel()
	sdl, err := os.ReadFile("../../../graph/schema/errors.graphql")
	require.NoError(t, err)
	schema, err := parser.ParseSchema(&ast.Source{Input: string(sdl)})
	require.NoError(t, err)

	listed := map[Code]int{}
	for _, value := range schema.Definitions.ForName("ErrorCode").EnumValues {
		listed[Code(value.Name)], err = strconv.Atoi(value.Description[1:4])
		require.NoError(t, err)
	}
	require.Equal(t, statuses, listed)
}

func TestSharedErrorsAreNotChangedByTheirUsers(t *testing.T) {
	t.Parallel()
	shared, cause := Invalid("email", "Wrong."), errors.New("cause")
	err := fmt.Errorf("wrapped: %w", shared.With("limit", 3).Because(cause))

	require.True(t, Is(err, InvalidInput))
	require.ErrorIs(t, err, cause)
	require.Equal(t, map[string]any{"code": "INVALID_INPUT", "status": 400, "field": "email"}, shared.Extensions())
	require.NoError(t, shared.Cause)
}
