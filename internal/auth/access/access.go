// Package access decides who may use which field of the API. It denies by default: a field that is
// not listed here needs a superuser, so a new one is closed until someone opens it.
package access

import (
	"context"
	"strings"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/rules/audit"
)

// Caller is who sent a request, as the database described them when it arrived, or when its
// present mutation began.
type Caller struct {
	audit.Actor
	Superuser bool
	// SessionID is empty for an API key.
	SessionID string
	// KeyID is the API key's id, or 0 for a session.
	KeyID int
}

// open lists what anyone may use. The schema is no secret, and code generators need it.
var open = fields{
	"Query":    "__schema __type",
	"Mutation": "login",
}

// signedIn lists what any signed-in user may use. Every edge here leads from a person to their own
// assignments or back, and none leads out of a tenant, so no path reaches anyone else.
var signedIn = fields{
	"Query":       "me",
	"Mutation":    "logout changePassword issueTenantToken",
	"Login":       "accessToken expiresAt user",
	"TenantToken": "accessToken expiresAt",
	"User":        "id email fullName isActive isSuperuser isLocked hasPassword memberships createdAt updatedAt",
	"TenantUser":  "id tenantId userId roleName isActive user tenant role createdAt updatedAt",
	"Tenant":      "id name slug isActive",
	"Role":        "name description permissions",
}

// fields maps a GraphQL type to the names of some of its fields.
type fields map[string]string

func (f fields) has(typeName, field string) bool {
	for name := range strings.FieldsSeq(f[typeName]) {
		if name == field {
			return true
		}
	}
	return false
}

// Check returns UNAUTHENTICATED or FORBIDDEN unless the caller, who may be nil, may use a field.
func Check(caller *Caller, typeName, field string) error {
	switch {
	case strings.HasPrefix(typeName, "__") || open.has(typeName, field):
		return nil
	case caller == nil:
		return ErrNotSignedIn
	case caller.Superuser || signedIn.has(typeName, field):
		return nil
	}
	return fault.New(fault.Forbidden, "Only a superuser may use %s.%s.", typeName, field)
}

// ErrNotSignedIn is the answer to every credential that is missing or not valid, whatever the reason.
var ErrNotSignedIn = fault.New(fault.Unauthenticated,
	"Sign in with login, and send the token as \"Authorization: Bearer <token>\". A token that has expired or was ended no longer works.")

type callerKey struct{}

// WithCaller returns a context in which the caller acts, and is named in audit events.
func WithCaller(ctx context.Context, caller *Caller) context.Context {
	return audit.WithActor(context.WithValue(ctx, callerKey{}, caller), caller.Actor)
}

// CallerOf returns the context's caller, or nil.
func CallerOf(ctx context.Context) *Caller {
	caller, _ := ctx.Value(callerKey{}).(*Caller)
	return caller
}
