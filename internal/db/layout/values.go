package layout

import (
	"fmt"
	"strings"

	"go.yaml.in/yaml/v3"
)

// Values gives values to some of the application's own columns.
type Values []Value

// Value is a column and an SQL expression for it.
type Value struct{ Column, SQL string }

// UnmarshalYAML reads a mapping of columns to plain values, or to {sql: expression}.
func (v *Values) UnmarshalYAML(node *yaml.Node) error {
	if node.Kind != yaml.MappingNode {
		return fmt.Errorf("line %d: expected columns with their values, such as is_staff: false", node.Line)
	}
	for i := 0; i < len(node.Content); i += 2 {
		column, value := node.Content[i].Value, node.Content[i+1]
		switch {
		case value.Tag == "!!null":
			*v = append(*v, Value{column, "NULL"})
		case value.Kind == yaml.ScalarNode:
			*v = append(*v, Value{column, Literal(value.Value)})
		case value.Kind == yaml.MappingNode && len(value.Content) == 2 && value.Content[0].Value == "sql" && value.Content[1].Value != "":
			*v = append(*v, Value{column, "(" + value.Content[1].Value + ")"})
		default:
			return fmt.Errorf("line %d: give %s a plain value, or an expression as in {sql: now()}", value.Line, column)
		}
	}
	return nil
}

// Literal quotes a text for SQL. PostgreSQL converts it to the type of the column that it is for.
// A brace is escaped, so that the text cannot be taken for a placeholder such as {schema}.
func Literal(text string) string {
	return "E'" + strings.NewReplacer(`\`, `\\`, `'`, `''`, `{`, `\173`).Replace(text) + "'"
}
