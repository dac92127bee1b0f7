// Package rules holds what must be true after every write, whoever makes it: the seat limit, the
// mirror and the audit log, the locks that they rest on, and the Ent hooks that run them. Use cases
// reach all of it through store.
//
// It may import db and base.
package rules
