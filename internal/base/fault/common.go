package fault

// NoTenant is TENANT_NOT_FOUND for an id.
func NoTenant(id int) *Error {
	return New(TenantNotFound, "There is no tenant with id %d. Check the id.", id)
}

// NoUser is USER_NOT_FOUND for an id.
func NoUser(id int) *Error {
	return New(UserNotFound, "There is no account with id %d. Check the id.", id)
}

// NoPlan is PLAN_NOT_FOUND.
func NoPlan() *Error { return New(PlanNotFound, "There is no plan with that id. Check the id.") }

// Suspended is TENANT_INACTIVE.
func Suspended() *Error {
	return New(TenantInactive, "The tenant is suspended. An administrator must resume it first.")
}

// AlreadyAssigned is USER_ALREADY_ASSIGNED.
func AlreadyAssigned() *Error {
	return New(UserAlreadyAssigned, "This user is already assigned to the tenant. Change or reactivate that assignment instead.").
		With("field", "email")
}
