package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/dialect/entsql"
	"entgo.io/ent/schema"
	"entgo.io/ent/schema/field"
)

// Plan sets the seat limit of its tenants.
type Plan struct{ ent.Schema }

// Fields implements [ent.Interface].
func (Plan) Fields() []ent.Field {
	return []ent.Field{
		chosenID(),
		field.Text("name").Unique(),
		field.Text("description").Optional().Nillable(),
		field.Int("max_users"),
	}
}

// Annotations implements [ent.Interface].
func (Plan) Annotations() []schema.Annotation {
	return []schema.Annotation{
		entsql.Checks(map[string]string{"plans_max_users_check": "(max_users >= 0)"}),
	}
}
