// Package acceptance holds the tests that judge tenantd from outside: through HTTP and the real
// binary, and by reading the tenants' tables as their applications would. One file, one subject.
package acceptance
