package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/dialect/entsql"
	"entgo.io/ent/schema/edge"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// SignInCounter counts sign-in attempts for the throttle, until it expires.
type SignInCounter struct{ ent.Schema }

// Fields implements [ent.Interface].
func (SignInCounter) Fields() []ent.Field {
	return []ent.Field{
		// A salted digest of what is counted, so that no email or address is stored.
		field.Text("id").Immutable(),
		field.Int("attempts"),
		field.Time("expires_at"),
		// Set on the rows that last for months, so that they go with the account whatever its email is by then.
		field.Int("user_id").Optional().Nillable(),
	}
}

// Edges implements [ent.Interface].
func (SignInCounter) Edges() []ent.Edge {
	return []ent.Edge{
		edge.To("user", SaasUser.Type).Field("user_id").Unique().Annotations(entsql.OnDelete(entsql.Cascade)),
	}
}

// Indexes implements [ent.Interface].
func (SignInCounter) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("expires_at").StorageKey("sign_in_counters_by_expiry"),
		index.Fields("user_id").StorageKey("tenantd_sign_in_counters_by_user"),
	}
}
