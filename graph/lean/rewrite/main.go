// Rewrite points the code that gqlgen has just generated at package lean. It fails if a pattern no
// longer occurs, so an upgrade of gqlgen cannot undo it unnoticed.
package main

import (
	"bytes"
	"errors"
	"fmt"
	"go/format"
	"log"
	"os"
	"path/filepath"
	"regexp"
)

const (
	// resolveStructField matches the resolution of a struct field that has no directive, and gives how it is read.
	resolveStructField = `return graphql\.ResolveField\(\s+ctx,\s+ec\.OperationContext,\s+field,\s+func.*\s+.*\s+},\s+` +
		`func.*\s+return (obj\.\w+), nil\s+},\s+nil,\s+`
	// structField goes on up to its marshaller.
	structField = resolveStructField + `func.*\s+return `
)

// Each function of lean falls back to exactly the code that its pattern matches. Change both together.
var rewrites = []struct{ pattern, replacement string }{
	{`graphql\.MarshalSliceConcurrently\(ctx, len\(v\), 0, false,`, `lean.List(ctx, len(v),`},
	{`(?m)^\treturn out$`, `return lean.Fields(out, fields)`},
	{`graphql\.NewDeferredGroup\(ctx\)`, `lean.DeferredGroup(ctx)`},
	// A direct read has no field context to report an error in. So it is kept to values that cannot be
	// an illegal null: a nullable scalar, a non-null one that is no pointer, and a time that is not zero.
	{
		structField + `(ec\.marshal(?:O(?:ID|String|Boolean|Int|Time)2[\pL\d]+|N(?:ID|String|Boolean|Int)2ᚕ?[a-z]+ᚄ?))\(`,
		"if lean.Direct(ec.OperationContext) {\nreturn $2(ctx, nil, $1)\n}\n$0",
	},
	{
		structField + `(ec\.marshalNTime2timeᚐTime)\(`,
		"if lean.Direct(ec.OperationContext) && !$1.IsZero() {\nreturn $2(ctx, nil, $1)\n}\n$0",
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
	sources, types := map[string][]byte{}, objects{}
	for _, path := range paths {
		if sources[path], err = os.ReadFile(path); err != nil { //nolint:gosec // The generated files.
			return err
		}
		types.findIn(sources[path])
	}
	used := make([]bool, len(rewrites))
	var anyField, anyList bool
	for path, source := range sources {
		source, fields, lists := types.addWriters(source)
		anyField, anyList = anyField || fields > 0, anyList || lists > 0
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
	if !anyField || !anyList {
		return errors.New("gqlgen no longer generates the fields or the lists that writers.go looks for")
	}
	return nil
}
