package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/dialect/entsql"
	"entgo.io/ent/schema/field"
)

// APIKey is a long-lived credential that acts as its owner.
type APIKey struct{ ent.Schema }

// Fields implements [ent.Interface].
func (APIKey) Fields() []ent.Field {
	return []ent.Field{
		field.Int("owner_id").Immutable(),
		field.Text("name").Immutable(),
		field.Text("secret_hash").Unique().Immutable().Sensitive(),
		field.Time("expires_at").Optional().Nillable().Immutable(),
		field.Time("last_used_at").Optional().Nillable(),
		createdAt(),
	}
}

// Edges implements [ent.Interface].
func (APIKey) Edges() []ent.Edge {
	return []ent.Edge{
		belongsTo("owner", SaasUser.Type, entsql.Cascade),
	}
}
