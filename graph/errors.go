package graph

import (
	"context"
	"errors"
	"log/slog"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"example.com/tenantd/internal/api/telemetry"
	"example.com/tenantd/internal/base/fault"
)

// presenter shows a [fault.Error] and hides any other behind INTERNAL, with its cause in the log.
func presenter(logger *slog.Logger) graphql.ErrorPresenterFunc {
	return func(ctx context.Context, err error) *gqlerror.Error {
		located := graphql.DefaultErrorPresenter(ctx, err)
		visible := disclose(ctx, logger, err)
		if visible.Code == fault.InvalidInput && visible.Details["field"] == nil {
			visible = visible.With("field", lastName(located.Path)) // A scalar's parser does not know its field's name.
		}
		return &gqlerror.Error{
			Message:    visible.Message,
			Path:       located.Path,
			Locations:  located.Locations,
			Extensions: visible.Extensions(),
		}
	}
}

// disclose returns what a caller may see of an error, and logs the rest.
func disclose(ctx context.Context, logger *slog.Logger, err error) *fault.Error {
	visible, ok := errors.AsType[*fault.Error](err)
	switch {
	case !ok:
		logger.ErrorContext(ctx, "internal error", "error", err)
		return telemetry.Internal(ctx)
	case visible.Code == fault.Unavailable || visible.Code == fault.SyncFailed:
		logger.WarnContext(ctx, visible.Message, "error", visible.Cause)
	}
	return visible
}

func lastName(path ast.Path) (name string) {
	for _, step := range path {
		if step, ok := step.(ast.PathName); ok {
			name = string(step)
		}
	}
	return name
}
