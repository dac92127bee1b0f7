package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// MirrorLeftover remembers a schema that still holds the row of a removed member, so that erasing
// the account can find it. It names the schema, which may outlive its tenant.
type MirrorLeftover struct{ ent.Schema }

// Fields implements [ent.Interface].
func (MirrorLeftover) Fields() []ent.Field {
	return []ent.Field{
		field.Int("user_id").Immutable(),
		field.Text("schema_name").Immutable(),
		// The table of users, by which it is found if the schema is renamed.
		field.Int("table_oid").Optional().Nillable(),
	}
}

// Indexes implements [ent.Interface].
func (MirrorLeftover) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("user_id", "schema_name").Unique().StorageKey("mirror_leftovers_key"),
	}
}
