package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/dialect/entsql"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// SignInSession is one access token's right to be accepted. Deleting it ends the token.
type SignInSession struct{ ent.Schema }

// Fields implements [ent.Interface].
func (SignInSession) Fields() []ent.Field {
	return []ent.Field{
		field.Text("id").Immutable(),
		field.Int("user_id").Immutable(),
		field.Text("key_id").Immutable(),
		field.Int("epoch").Immutable(),
		field.Time("expires_at").Immutable(),
	}
}

// Edges implements [ent.Interface].
func (SignInSession) Edges() []ent.Edge {
	return []ent.Edge{
		belongsTo("user", SaasUser.Type, entsql.Cascade),
		belongsTo("key", SigningKey.Type, entsql.Cascade),
	}
}

// Indexes implements [ent.Interface].
func (SignInSession) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("user_id").StorageKey("sign_in_sessions_by_user"),
		index.Fields("expires_at").StorageKey("sign_in_sessions_by_expiry"),
	}
}
