//go:build tools

// This file pins the code generators in go.mod, so that every machine generates the same code.
package main

import (
	_ "entgo.io/ent/cmd/ent"
	_ "github.com/99designs/gqlgen"
	_ "github.com/Khan/genqlient"
)
