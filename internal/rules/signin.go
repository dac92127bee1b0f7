package rules

// MaySignIn is the SQL condition that the account u is active and not locked. Every kind of credential
// is checked against it.
const MaySignIn = "u.is_active AND NOT EXISTS (SELECT FROM tenantd_account_locks l WHERE l.id = u.id)"
