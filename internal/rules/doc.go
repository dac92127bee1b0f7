// Package rules holds what must be true after every write, whoever makes it: the seat limit, the
// mirror and the audit log, the locks that they rest on, and the Ent hooks that run them. Use cases
// write through store, whose hooks run the rules. They also call locks and audit directly.
//
// It may import db, /ent and base.
package rules
