package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// SignInCounter counts sign-in attempts for the throttle, until it expires.
type SignInCounter struct{ ent.Schema }

// Fields implements [ent.Interface].
func (SignInCounter) Fields() []ent.Field {
	return []ent.Field{
		// A digest of what is counted, so that no email or address is stored.
		field.Text("id").Immutable(),
		field.Int("attempts"),
		field.Time("expires_at"),
	}
}

// Indexes implements [ent.Interface].
func (SignInCounter) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("expires_at").StorageKey("sign_in_counters_by_expiry"),
	}
}
