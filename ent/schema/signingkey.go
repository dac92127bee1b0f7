package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
)

// SigningKey is a key pair that signs tokens. All replicas read it from here.
type SigningKey struct{ ent.Schema }

// Fields implements [ent.Interface].
func (SigningKey) Fields() []ent.Field {
	return []ent.Field{
		// The public key's thumbprint, which tokens carry as their kid.
		field.Text("id").Immutable(),
		field.Text("public_key").Immutable(),
		// Null for a key that is given as a file, and for one that no longer signs.
		field.Text("private_key").Optional().Nillable().Sensitive(),
		// When it stopped signing. A key with neither this nor a private half is in use as a file.
		field.Time("retired_at").Optional().Nillable(),
		createdAt(),
	}
}
