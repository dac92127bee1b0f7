package graph

import (
	"context"
	"errors"

	"github.com/99designs/gqlgen/graphql"

	"example.com/tenantd/graph/model"
	"example.com/tenantd/internal/tenants"
)

// These fields have no use case yet.

func (queryResolver) TenantDrift(context.Context, int) ([]*model.Drift, error) {
	return nil, errors.ErrUnsupported
}

func (mutationResolver) RepairTenant(context.Context, int) ([]*model.Drift, error) {
	return nil, errors.ErrUnsupported
}

func (mutationResolver) AdoptTenant(context.Context, tenants.CreateInput, string, *bool) (*model.Adoption, error) {
	return nil, errors.ErrUnsupported
}

func (mutationResolver) ImportTenantUsers(context.Context, int, graphql.Upload, *bool) (*model.ImportReport, error) {
	return nil, errors.ErrUnsupported
}
