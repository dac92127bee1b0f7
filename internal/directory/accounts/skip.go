package accounts

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"strings"
	"time"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/saasuser"
	"example.com/tenantd/ent/tenantuser"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/rules/mirror"
	"example.com/tenantd/internal/rules/store"
)

const (
	// tenantWait is how long a recovery waits for a locked table before it leaves that tenant out.
	tenantWait = time.Second
	// accountWait is how long it keeps trying while other calls hold the account.
	accountWait = time.Minute
)

// SkippedTenant is a tenant whose tables a change has left as they were.
type SkippedTenant struct {
	*ent.Tenant
	// Cause is what the database said.
	Cause string
}

// pastBrokenTenants runs work on the account with this email, and again without each tenant whose
// tables refuse it. If a failure names no tenant, all the account's tenants are left out.
func (s Service) pastBrokenTenants(ctx context.Context, email string, work store.Work) (skipped []SkippedTenant, err error) {
	for deadline := time.Now().Add(accountWait); ; {
		failure := s.Store.TryOnce(ctx, tenantWait, func(tx *ent.Tx) error {
			for _, tenant := range skipped {
				mirror.Skip(tx, tenant.ID)
			}
			return work(tx)
		})
		culprit, named := failedTenant(failure)
		contended := postgres.IsLockConflict(failure)
		switch {
		case failure == nil:
			return skipped, nil
		case !named && (contended || fault.Is(failure, fault.AlreadyExists)) && time.Now().Before(deadline):
			continue // Another call holds the account, or has just created it.
		}

		tenants, err := s.tenantsOf(ctx, email)
		if err != nil {
			return nil, failure
		}
		before := len(skipped)
		for _, tenant := range tenants {
			if (!named || tenant.ID == culprit) && !slices.ContainsFunc(skipped, func(t SkippedTenant) bool { return t.ID == tenant.ID }) {
				skipped = append(skipped, SkippedTenant{tenant, cause(failure)})
			}
		}
		if len(skipped) == before {
			return nil, failure
		}
	}
}

func (s Service) tenantsOf(ctx context.Context, email string) ([]*ent.Tenant, error) {
	return s.Store.TenantUser.Query().Where(tenantuser.HasUserWith(saasuser.Email(email))).QueryTenant().All(ctx)
}

// failedTenant returns the tenant that a SYNC_FAILED names.
func failedTenant(err error) (id int, named bool) {
	refusal, ok := errors.AsType[*fault.Error](err)
	if !ok || refusal.Code != fault.SyncFailed {
		return 0, false
	}
	text, _ := refusal.Details["tenantId"].(string)
	id, err = strconv.Atoi(text)
	return id, err == nil
}

func cause(err error) string {
	if refusal, ok := postgres.Refusal(err); ok {
		return refusal.Message
	}
	// The rest of the message says that nothing was changed, which will not be so.
	sentence, _, _ := strings.Cut(err.Error(), ". Nothing was changed")
	return sentence
}
