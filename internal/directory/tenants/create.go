package tenants

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/tenant"
	"example.com/tenantd/internal/base/text"
	"example.com/tenantd/internal/rules/locks"
)

// CreateInput is a new tenant.
type CreateInput struct {
	Name string
	// Slug is derived from the name if it is nil or blank.
	Slug             *string
	PlanID           *int
	MaxUsersOverride *int
}

// Create adds a tenant. The hooks give it its schema.
func (s Service) Create(ctx context.Context, in CreateInput) (created *ent.Tenant, err error) {
	err = s.Store.InTx(ctx, func(tx *ent.Tx) error {
		create, err := in.Builder(ctx, tx)
		if err != nil {
			return err
		}
		created, err = create.Save(ctx)
		return err
	})
	return created, err
}

// Builder returns the unsaved tenant, with a free slug if it is to be derived.
func (in CreateInput) Builder(ctx context.Context, tx *ent.Tx) (*ent.TenantCreate, error) {
	create := tx.Tenant.Create().SetName(in.Name).SetNillablePlanID(in.PlanID).SetNillableMaxUsersOverride(in.MaxUsersOverride)
	if in.Slug != nil && strings.TrimSpace(*in.Slug) != "" {
		return create.SetSlug(*in.Slug), nil
	}
	name, err := text.Name("name", in.Name)
	if err != nil {
		return nil, err
	}
	slug, err := freeSlug(ctx, tx, text.DeriveSlug(name))
	return create.SetSlug(slug), err
}

// freeSlug returns base, or else the first of base-2, base-3 and so on that is free.
func freeSlug(ctx context.Context, tx *ent.Tx, base string) (string, error) {
	// "acme" and "acme-2" share a lock, since both may come to the same slug.
	locks.Name(ctx, tx, "slug "+strings.TrimRight(base, "-0123456789"))
	if taken, err := tx.Tenant.Query().Where(tenant.Slug(base)).Exist(ctx); err != nil || !taken {
		return base, err
	}
	taken, err := tx.Tenant.Query().Where(tenant.SlugHasPrefix(base + "-")).Select(tenant.FieldSlug).Strings(ctx)
	if err != nil {
		return "", err
	}
	slices.Sort(taken)
	for n := 2; ; n++ {
		slug := base + "-" + strconv.Itoa(n)
		if _, found := slices.BinarySearch(taken, slug); !found {
			return slug, nil
		}
	}
}
