package postgres

import (
	"testing"

	"github.com/jackc/pgerrcode"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
)

func TestALostWorkerIsWorthAnotherTry(t *testing.T) {
	t.Parallel()
	unavailable := func(code, routine string) bool {
		return fault.Is(classify(&pgconn.PgError{Code: code, Routine: routine}), fault.Unavailable)
	}
	require.True(t, unavailable(pgerrcode.InternalError, "ReportResultError"))
	require.True(t, unavailable(pgerrcode.ConnectionFailure, "ReportConnectionError"))
	require.False(t, unavailable(pgerrcode.InternalError, "index_open"), "the coordinator's own failure")
	require.False(t, unavailable(pgerrcode.CheckViolation, "ReportResultError"), "a worker's refusal")
}
