package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/dialect/entsql"
	"entgo.io/ent/schema"
	"entgo.io/ent/schema/field"
)

// Setting is something that the server and the commands have to agree on, such as the layout.
type Setting struct{ ent.Schema }

// Fields implements [ent.Interface].
func (Setting) Fields() []ent.Field {
	return []ent.Field{
		field.Text("id").Immutable(),
		field.Text("value"),
		// It rises with each change, so that a process can tell cheaply whether its copy is current.
		field.Int("version").Default(1),
	}
}

// Annotations implements [ent.Interface].
func (Setting) Annotations() []schema.Annotation {
	return []schema.Annotation{entsql.Table("tenantd_settings")}
}
