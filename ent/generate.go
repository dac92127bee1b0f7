// Package ent is the generated client for the global tables. Only schema/, template/ and this file
// are written by hand. Get a client from the store package, which installs the hooks.
//
// Upserts and SQL modifiers are not generated on purpose: a hook cannot see what they would write.
package ent

//go:generate go run entgo.io/ent/cmd/ent generate --template ./template ./schema
