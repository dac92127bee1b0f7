// Package access decides who may use which field of the API, and this file is the whole rule. It denies
// by default: a field or an input field that is not listed needs a superuser, so a new one is closed
// until someone opens it.
//
// The rule guards the edges by which a query could leave what its caller may see: from the root to a
// tenant, from a tenant to its contents, and from a person to their other tenants. Whoever has been
// let along an edge may read the listed fields at its end.
package access

import (
	"cmp"
	"strings"

	"example.com/tenantd/internal/base/fault"
)

// anyone needs no credential. The schema is no secret, and code generators need it.
var anyone = fields{
	"Query": "__schema __type invitationByToken passkeyOrigin singleSignOnOffer",
	"Mutation": "login startPasskeyLogin loginWithPasskey acceptInvitation requestPasswordReset resetPassword " +
		"startSingleSignOn finishSingleSignOn exchangeSingleSignOnCode",

	"InvitationOffer": "email tenantName roleName fullName hasAccount needsPassword",

	"SingleSignOnOffer":    "forOperators forTenants",
	"SingleSignOnRedirect": "url returnTo",
	"TenantToken":          "accessToken expiresAt",
}

// signedIn needs any credential.
var signedIn = fields{
	"Query":      "me currentSession",
	"Mutation":   "logout",
	"Login":      "accessToken expiresAt user",
	"User":       "id email fullName isActive",
	"TenantUser": "id tenantId userId roleName isActive isAdmin user tenant role createdAt updatedAt",
	"Tenant":     "id name slug isActive requiresSecondFactor requiresSingleSignOn",
	"Session":    "id isCurrent methods tenantId address userAgent createdAt expiresAt",
	"Passkey":    "id name createdAt lastUsedAt",
	"TotpSetup":  "secret uri",
	"Role":       "name description permissions",
}

// self is for a person's own account, but not for an API key that is limited to a tenant. A session that
// is limited to one gets only that tenant's membership, token and sessions.
var self = fields{
	"Mutation": "issueTenantToken endSession",
	"User":     "isSuperuser isLocked hasPassword memberships sessions createdAt updatedAt",
}

// ownCredentials is for a person's own account, with a credential that is limited to no tenant.
var ownCredentials = fields{
	"Mutation": "changePassword startTotp confirmTotp removeTotp renewRecoveryCodes startPasskeyRegistration addPasskey removePasskey",
	"User":     "lastSignInAt hasTotp recoveryCodesLeft passkeys",
}

// tenantAdmin is for the admins of the tenant concerned, and for API keys that are limited to it.
var tenantAdmin = fields{
	"Query": "tenant tenantBySlug tenantUsers",
	"Mutation": "updateTenantUser removeTenantUser createRole updateRole deleteRole inviteUser resendInvitation revokeInvitation updateSignInPolicy " +
		"createScimToken revokeScimToken updateTenantUsers removeTenantUsers",
	"Tenant":      "schemaName seats members invitations roles defaultRoleName createdAt updatedAt scimTokens scimRefusals hasIdentityProvider",
	"TenantUser":  "scim",
	"AuditFilter": "tenantId",
}

// anyAdmin is for the admins of any tenant: what lies behind a field of tenantAdmin, and two lists that
// show only what [Scope.Tenants] and [Scope.AuditView] allow.
var anyAdmin = fields{
	"Query":    "tenants auditEvents auditActions auditEventTypes",
	"PageInfo": "hasNextPage hasPreviousPage startCursor endCursor",

	"TenantConnection": "edges nodes pageInfo totalCount",
	"TenantEdge":       "cursor node",
	"TenantFilter":     "search isActive seats",
	"TenantOrder":      "field direction",
	"Seats":            "limit used reserved available source",

	"TenantUserConnection":  "edges nodes pageInfo totalCount",
	"TenantUserEdge":        "cursor node",
	"MemberFilter":          "search isActive isAdmin roleName",
	"UserOrder":             "field direction",
	"UpdateTenantUserInput": "roleName isActive isAdmin expected",
	"ExpectedTenantUser":    "roleName isActive isAdmin",
	"SignInPolicyInput":     "requiresSecondFactor requiresSingleSignOn",
	"CreateRoleInput":       "name description permissions",
	"UpdateRoleInput":       "name description permissions expected",
	"ExpectedRole":          "name description permissions",

	"UpdateTenantUsersInput": "roleName isActive isAdmin",

	"InvitationConnection": "edges nodes pageInfo totalCount",
	"InvitationEdge":       "cursor node",
	"Invitation":           "id email roleName isAdmin createdAt expiresAt isExpired invitedBy senderLostAccess mailState mailFailure",
	"InvitationFilter":     "search",
	"InvitationOrder":      "field direction",
	"InviteUserInput":      "email roleName isAdmin",
	"NewInvitation":        "invitation token link", // The last two are null for them.

	"AuditEventConnection": "edges nodes pageInfo",
	"AuditEventEdge":       "cursor node",
	"AuditEvent":           "id at action title actorId actor scimTokenId subject tenantId tenantName tenant userId user changes details",
	"AuditFilter":          "userId actorId scimTokenId subjectKind subjectId action since until",
	"AuditSubject":         "kind id name isGone",
	"AuditDetail":          "label from to",
	"AuditEventType":       "name title",

	"ScimToken":    "id name createdAt lastUsedAt",
	"NewScimToken": "scimToken secret",
	"ScimUser":     "userName email isActive",
	"ScimRefusal":  "id at request status detail userName",
}

// auditChanges lists the changes that a tenant's admins see in its audit events, by the first part of
// the action. An event with none of them is not shown. An account's fields are left out because they
// would tell whether the person had an account before.
var auditChanges = fields{
	"tenant":      "name slug isActive defaultRoleName requiresSecondFactor requiresSingleSignOn",
	"tenant_user": "roleName isActive isAdmin otherRoles",
	"invitation":  "id email roleName isAdmin expiresAt",
	"role":        "name description permissions",
	"scim_token":  "id name",
	"scim_user":   "userName directoryEmail",
	"scim_group":  "id displayName",
}

// Subject is the tenant or the account that a use of a field concerns. An id is 0 if there is none.
type Subject struct{ TenantID, AccountID int }

// IsOpen reports whether a field needs no credential.
func IsOpen(typeName, field string) bool {
	return strings.HasPrefix(typeName, "__") || anyone.has(typeName, field)
}

// Check returns UNAUTHENTICATED or FORBIDDEN unless the caller, who may be nil, may use a field. If only
// a [Policy] stands in the way, it returns what that asks for.
func Check(caller *Caller, typeName, field string, about Subject) error {
	switch {
	case IsOpen(typeName, field):
		return nil
	case caller == nil:
		return ErrNotSignedIn
	case caller.ReadOnly && typeName == "Mutation":
		return fault.New(fault.Forbidden, "This API key is read-only. Use another credential for %s.", field)
	case caller.Superuser, signedIn.has(typeName, field):
		return nil
	case about.AccountID == caller.AccountID && self.has(typeName, field) && (caller.OnlyTenant == 0 || caller.Kind == Session):
		return nil
	case about.AccountID == caller.AccountID && ownCredentials.has(typeName, field) && caller.OnlyTenant == 0:
		return nil
	case len(caller.AdminOf) > 0 && anyAdmin.has(typeName, field):
		return nil
	case len(caller.Withheld) > 0 && anyAdmin.has(typeName, field):
		return caller.Withheld[0].Reason
	case len(caller.AdminOf)+len(caller.Withheld) > 0 && tenantAdmin.has(typeName, field):
		return CheckTenant(caller, about.TenantID)
	case caller.OnlyTenant != 0 && (self.has(typeName, field) || ownCredentials.has(typeName, field)):
		return fault.New(fault.Forbidden, "This credential is limited to one tenant, so it may not use %s.%s.", typeName, field)
	}
	return cmp.Or(caller.WithheldIn(0), error(fault.New(fault.Forbidden, "Only a superuser may use %s.%s.", typeName, field)))
}

// CheckTenant returns FORBIDDEN unless the caller administers a tenant. The answer is the same for
// another's tenant as for one that does not exist.
func CheckTenant(caller *Caller, tenantID int) error {
	if caller.Administers(tenantID) {
		return nil
	}
	return cmp.Or(caller.WithheldIn(tenantID),
		error(fault.New(fault.Forbidden, "This is not in an active tenant of which you are an admin, or it does not exist.")))
}

// ErrNotSignedIn is the answer to every credential that is missing or not valid, whatever the reason.
var ErrNotSignedIn = fault.New(fault.Unauthenticated,
	"Sign in with login, and send the token as \"Authorization: Bearer <token>\". A token that has expired or was ended no longer works.")

// fields maps a type to the names of some of its fields, with spaces between.
type fields map[string]string

func (f fields) has(typeName, field string) bool {
	for name := range strings.FieldsSeq(f[typeName]) {
		if name == field {
			return true
		}
	}
	return false
}
