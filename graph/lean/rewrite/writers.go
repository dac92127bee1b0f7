package main

import (
	"fmt"
	"regexp"
)

var (
	// objectType gives an object type's name, and its Go type. The root types have none.
	objectType = regexp.MustCompile(`func \(ec \*executionContext\) _([A-Z][A-Za-z]*)\(ctx context.Context, sel ast.SelectionSet, obj (\*\S+)\)`)
	// fieldOfObject gives a field's type and name, how it is read, its Go type, N or O for non-null or not, and its GraphQL type.
	fieldOfObject = regexp.MustCompile(`_([A-Z][A-Za-z]*)_(\w+)\(ctx context.Context, field graphql.CollectedField, obj .*\s+` +
		resolveStructField + `func\(.*, v (\S+)\) graphql.Marshaler {\s+return ec\.marshal([NO])([A-Za-z]+)2`)
	// listOfObjects gives the start of a list's marshaller, and the type of its elements.
	listOfObjects = regexp.MustCompile(`(func \(ec \*executionContext\) marshal[NO]([A-Za-z]+)2ᚕᚖ.*\n)`)
)

// scalars are the Go types of the scalars that package lean has a writer for.
var scalars = map[string]string{"ID": "int", "Int": "int", "Boolean": "bool", "String": "string", "Time": "time.Time"}

// objects are the Go types of the schema's object types.
type objects map[string]string

func (o objects) findIn(source []byte) {
	for _, match := range objectType.FindAllSubmatch(source, -1) {
		o[string(match[1])] = string(match[2])
	}
}

// addWriters gives each object type of a file a method that returns its lean.Writer, and has the file's lists try those first.
func (o objects) addWriters(source []byte) (_ []byte, fields, lists int) {
	cases := map[string]string{}
	for _, m := range fieldOfObject.FindAllStringSubmatch(string(source), -1) {
		object, name, read, goType, nullable, graphType := m[1], m[2], m[3], m[4], m[5] == "O", m[6]
		if write := o.writerOf(graphType, goType, nullable); write != "" {
			cases[object] += fmt.Sprintf("case %q:\nreturn lean.Field(%s, func(obj %s) %s { return %s })\n", name, write, o[object], goType, read)
			fields++
		}
	}
	for _, m := range objectType.FindAllStringSubmatch(string(source), -1) {
		source = fmt.Appendf(source, `
			func (ec *executionContext) writerOf%[1]s(sel ast.SelectionSet) lean.Writer[%[2]s] {
				return lean.ObjectWriter(ec.OperationContext, sel, %[1]q, func(field graphql.CollectedField) lean.Writer[%[2]s] {
					switch field.Name {
					%[3]s}
					return nil
				})
			}
			`, m[1], m[2], cases[m[1]])
	}
	source = listOfObjects.ReplaceAllFunc(source, func(start []byte) []byte {
		element := string(listOfObjects.FindSubmatch(start)[2])
		if o[element] == "" {
			return start
		}
		lists++
		return fmt.Appendf(nil, "%sif list := lean.Rows(ec.OperationContext, sel, v, ec.writerOf%s); list != nil {\nreturn list\n}\n", start, element)
	})
	return source, fields, lists
}

// writerOf returns the expression for the lean.Writer of a field's value, or "" if there is none.
func (o objects) writerOf(graphType, goType string, nullable bool) string {
	switch object := "ec.writerOf" + graphType + "(field.Selections)"; {
	case goType == scalars[graphType]:
		return "lean." + graphType
	case goType == "*"+scalars[graphType] && nullable:
		return "lean.Pointer(lean." + graphType + ")"
	case goType == o[graphType] && nullable:
		return "lean.OrNull(" + object + ")"
	case goType == o[graphType]:
		return object
	}
	return ""
}
