package sqltext

const (
	kinds = "table|view|sequence|type|domain|function|procedure|routine|aggregate|collation|statistics|index"

	creates = "create or? replace? global|local? temp|temporary|unlogged|foreign|materialized|recursive|unique? " +
		kinds + " if? not? exists?"
	changes  = "alter|drop foreign|materialized? " + kinds + " if? exists? only?"
	attaches = "create|alter|drop or? replace? unique|constraint? index|trigger|policy"
)

// Object is a table, type, function or the like that a statement names.
type Object struct {
	// Schema is empty unless the name is qualified.
	Schema, Name string
}

// Created returns the objects that the tokens create, or give a new name.
func (t Tokens) Created() []Object {
	objects := t.objectsAfter(creates)
	return append(objects, t.objectsAfter("rename to")...)
}

// CreatedAt returns the indexes at which the names of new objects start.
func (t Tokens) CreatedAt() (indexes []int) {
	for _, next := range t.Find(creates) {
		indexes = append(indexes, next)
	}
	return indexes
}

// Defined returns the objects whose definition the tokens create, change or drop. An index, a trigger
// and a policy count as part of their table.
func (t Tokens) Defined() []Object {
	objects := append(t.objectsAfter(creates), t.objectsAfter(changes)...)
	for _, next := range t.Find(attaches) {
		if tables := t.Clause(next).objectsAfter("on only?"); len(tables) > 0 {
			objects = append(objects, tables[0])
		}
	}
	if t.Has(0, "drop") && !t.Contains("(") {
		objects = append(objects, t.objectsAfter(",")...)
	}
	if t.Has(0, "select") {
		objects = append(objects, t.objectsAfter("into unlogged? table?")...)
	}
	return objects
}

func (t Tokens) objectsAfter(pattern string) (objects []Object) {
	for _, next := range t.Find(pattern) {
		schema, name, _ := t.Name(next)
		objects = append(objects, Object{schema, name})
	}
	return objects
}

// Extension is what a CREATE EXTENSION asks for.
type Extension struct {
	// Schema is empty unless the statement gives one.
	Name, Schema string
}

// Extensions returns the extensions that the tokens create.
func (t Tokens) Extensions() (extensions []Extension) {
	for _, next := range t.Find("create extension if? not? exists?") {
		extension, options := Extension{Name: t.At(next).Value}, t.Clause(next+1)
		for _, schema := range options.Find("schema") {
			extension.Schema = options.At(schema).Value
		}
		extensions = append(extensions, extension)
	}
	return extensions
}
