package graph

import (
	"context"

	"github.com/99designs/gqlgen/graphql"

	"example.com/tenantd/internal/base/pointer"
	"example.com/tenantd/internal/directory/roster"
)

func (r mutationResolver) ImportTenantUsers(ctx context.Context, tenantID int, file graphql.Upload, dryRun *bool,
	defaultRoleName *string, withoutPassword *roster.WithoutPassword, columns []*roster.ColumnChoice, fingerprint *string,
) (*roster.Report, error) {
	options := roster.Options{
		DryRun: pointer.Value(dryRun), DefaultRoleName: pointer.Value(defaultRoleName), WithoutPassword: pointer.Value(withoutPassword), Fingerprint: fingerprint,
	}
	for _, choice := range columns {
		options.Columns = append(options.Columns, *choice)
	}
	return r.services.Roster.Import(ctx, tenantID, file.File, options)
}
