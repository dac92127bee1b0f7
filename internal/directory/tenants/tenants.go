// Package tenants creates, changes, finds and deletes tenants.
package tenants

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/mirrorleftover"
	"example.com/tenantd/ent/tenant"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/text"
	"example.com/tenantd/internal/db/tenantschema"
	"example.com/tenantd/internal/directory"
	"example.com/tenantd/internal/rules/locks"
	"example.com/tenantd/internal/rules/store"
)

// Service holds the use cases.
type Service struct{ Store *store.Store }

// CreateInput is a new tenant.
type CreateInput struct {
	Name string
	// Slug is derived from the name if it is nil or blank.
	Slug             *string
	PlanID           *int
	MaxUsersOverride *int
}

// UpdateInput changes the fields that are given.
type UpdateInput struct {
	Name             *string
	Slug             *string
	IsActive         *bool
	PlanID           directory.Optional[int]
	MaxUsersOverride directory.Optional[int]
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

// Update changes, suspends or resumes a tenant.
func (s Service) Update(ctx context.Context, id int, in UpdateInput) (updated *ent.Tenant, err error) {
	err = s.Store.InTenantTx(ctx, id, func(tx *ent.Tx) error {
		if _, err := locks.Tenant(ctx, tx, id); err != nil {
			return err
		}
		update := tx.Tenant.UpdateOneID(id).SetNillableName(in.Name).SetNillableSlug(in.Slug).SetNillableIsActive(in.IsActive)
		directory.Apply(in.PlanID, update.SetPlanID, update.ClearPlanID)
		directory.Apply(in.MaxUsersOverride, update.SetMaxUsersOverride, update.ClearMaxUsersOverride)
		updated, err = update.Save(ctx)
		return err
	})
	return updated, err
}

// Delete removes a suspended tenant and its assignments. Its schema stays unless dropSchema is set.
func (s Service) Delete(ctx context.Context, id int, confirmSlug string, dropSchema bool) error {
	return s.Store.InTenantTx(ctx, id, func(tx *ent.Tx) error {
		t, err := locks.Tenant(ctx, tx, id)
		switch {
		case err != nil:
			return err
		case confirmSlug != t.Slug:
			return fault.Invalid("confirmSlug", "Set confirmSlug to the slug of the tenant to delete.")
		case t.IsActive:
			return fault.New(fault.InUse, "The tenant is active. Suspend it before you delete it.")
		}
		if dropSchema {
			if err := drop(ctx, tx, t); err != nil {
				return err
			}
		}
		return tx.Tenant.DeleteOneID(id).Exec(ctx)
	})
}

func drop(ctx context.Context, tx *ent.Tx, t *ent.Tenant) error {
	if err := locks.Members(ctx, tx, t.ID); err != nil {
		return err
	}
	if _, err := tx.MirrorLeftover.Delete().Where(mirrorleftover.SchemaName(t.SchemaName)).Exec(ctx); err != nil {
		return err
	}
	return tenantschema.Of(tx, t).Drop(ctx)
}
