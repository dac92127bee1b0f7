// Package drift finds and repairs the differences that plain SQL has made between a tenant's own
// tables and the global record. The global record is always the one that is right.
package drift

import (
	"context"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/rules/locks"
	"example.com/tenantd/internal/rules/store"
)

// Kind is a way in which a tenant's tables can be wrong.
type Kind string

// The kinds, which the DriftKind enum of the GraphQL schema describes.
const (
	SchemaMissing   Kind = "SCHEMA_MISSING"
	UserMissing     Kind = "USER_MISSING"
	UserDiffers     Kind = "USER_DIFFERS"
	UserNotAssigned Kind = "USER_NOT_ASSIGNED"
	RoleMissing     Kind = "ROLE_MISSING"
)

// Drift is one difference. Its detail never holds a hash.
type Drift struct {
	Kind   Kind    `json:"kind"`
	UserID *int    `json:"userId,string"`
	Email  *string `json:"email"`
	Detail string  `json:"detail"`
}

// Service checks and repairs tenants.
type Service struct{ Store *store.Store }

// Check lists a tenant's drift and changes nothing.
func (s Service) Check(ctx context.Context, tenantID int) ([]*Drift, error) {
	return s.examine(ctx, tenantID, func(*ent.Tx, *comparison) error { return nil })
}

// Repair repairs a tenant's drift, all of it or none, and returns what it repaired.
func (s Service) Repair(ctx context.Context, tenantID int) ([]*Drift, error) {
	return s.examine(ctx, tenantID, func(tx *ent.Tx, found *comparison) error { return s.repair(ctx, tx, found) })
}

// examine looks without locks, so that a healthy tenant never waits for it. A change that commits
// between two of its reads can look like drift, so whatever it finds it looks for again under the
// locks that every writer of these rows takes, and only that is acted on.
func (s Service) examine(ctx context.Context, tenantID int, act func(*ent.Tx, *comparison) error) ([]*Drift, error) {
	var found *comparison
	err := s.Store.InBulkTx(ctx, tenantID, func(tx *ent.Tx) error {
		tenant, err := tx.Tenant.Get(ctx, tenantID)
		if ent.IsNotFound(err) {
			return fault.NoTenant(tenantID)
		} else if err != nil {
			return err
		}
		found, err = s.compare(ctx, tx, tenant)
		return err
	})
	if err != nil {
		return nil, err
	}
	if len(found.drift) == 0 {
		return found.drift, nil
	}

	err = s.Store.InBulkTx(ctx, tenantID, func(tx *ent.Tx) error {
		tenant, err := locks.Tenant(ctx, tx, tenantID)
		if err != nil {
			return err
		}
		if err := locks.Members(ctx, tx, tenantID); err != nil {
			return err
		}
		if found, err = s.compare(ctx, tx, tenant); err != nil || len(found.drift) == 0 {
			return err
		}
		return act(tx, found)
	})
	if err != nil {
		return nil, err
	}
	return found.drift, nil
}
