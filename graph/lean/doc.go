// Package lean replaces five steps of gqlgen's generated executor with cheaper ones: [Rows], [List], [Fields],
// [DeferredGroup] and [Direct]. The command in rewrite/ points the generated code at them.
//
// # Why
//
// gqlgen starts a goroutine for each element of a list, and makes a context and a closure for each field.
// This API needs none of them, and they are over half of the time that a list takes. docs/performance.md has
// the figures. In the benchmark's stock side, each step runs the very expression that gqlgen generated.
//
// # What it assumes
//
//   - The schema has no interface or union, so no object has a name twice.
//   - No directive of the schema's own can be put on a field in a query.
//   - The transport removes @defer.
//   - No middleware needs to see the fields that [SetUnwatched] names.
//
// The tests hold each of these. They also run every operation of the acceptance tests' typed client,
// every root field of the schema, and each scalar in a list, both ways, and require the same bytes in the
// data and in each error.
package lean
