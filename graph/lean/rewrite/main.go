// Rewrite points the code that gqlgen has just generated at package lean. It fails if a pattern no
// longer occurs, so an upgrade of gqlgen cannot undo it unnoticed.
package main

import (
	"bytes"
	"fmt"
	"go/format"
	"log"
	"os"
	"path/filepath"
	"regexp"
)

var rewrites = []struct{ pattern, replacement string }{
	{`graphql\.MarshalSliceConcurrently\(ctx, len\(v\), 0, false,`, `lean.List(ctx, len(v),`},
	{`(?m)^\treturn out$`, `return &lean.Object{Fields: fields, Values: out.Values}`},
	// The transport sends deferred fields with the rest, so this group stays empty.
	{`graphql\.NewDeferredGroup\(ctx\)`, `graphql.DeferredGroup{}`},
	{
		`return graphql\.ResolveField\(\s+ctx,\s+ec\.OperationContext,\s+field,\s+func.*\s+.*\s+},\s+` +
			`func.*\s+return (obj\.\w+), nil\s+},\s+nil,\s+` + // A struct field, with no directive,
			`func.*\s+return (ec\.marshal[NO](?:ID|String|Boolean|Int|Time)2[\pL\d]+)\(`, // of a scalar type.
		"if lean.Direct(ec.OperationContext) {\nreturn $2(ctx, nil, $1)\n}\n$0",
	},
}

func main() {
	if err := rewrite("generated"); err != nil {
		log.Fatal(err)
	}
}

func rewrite(dir string) error {
	paths, err := filepath.Glob(filepath.Join(dir, "*.go"))
	if err != nil {
		return err
	}
	used := make([]bool, len(rewrites))
	for _, path := range paths {
		source, err := os.ReadFile(path) //nolint:gosec // The generated files.
		if err != nil {
			return err
		}
		for i, r := range rewrites {
			pattern := regexp.MustCompile(r.pattern)
			used[i] = used[i] || pattern.Match(source)
			source = pattern.ReplaceAll(source, []byte(r.replacement))
		}
		if regexp.MustCompile(`\blean\.`).Match(source) {
			const gqlgen = `"github.com/99designs/gqlgen/graphql"`
			source = bytes.Replace(source, []byte(gqlgen), []byte(`"example.com/tenantd/graph/lean"`+"\n"+gqlgen), 1)
		}
		if source, err = format.Source(source); err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
		if err := os.WriteFile(path, source, 0o644); err != nil { //nolint:gosec // Source code.
			return err
		}
	}
	for i, r := range rewrites {
		if !used[i] {
			return fmt.Errorf("gqlgen no longer generates %s", r.pattern)
		}
	}
	return nil
}
