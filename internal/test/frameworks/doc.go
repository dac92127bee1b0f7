// Package frameworks lets Django, PHP, Ruby and passlib judge the rows that tenantd writes. Its tests
// need those programs, and so run only with the build tag "frameworks".
package frameworks
