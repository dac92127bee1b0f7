package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/dialect/entsql"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// MigrationState says which of the application's migrations a tenant has. It is global, so that
// finding the tenants that are behind opens no schema.
type MigrationState struct{ ent.Schema }

// Fields implements [ent.Interface].
func (MigrationState) Fields() []ent.Field {
	return []ent.Field{
		field.Int("tenant_id").Immutable(),
		// The applied versions that are whole numbers. A number that "applied" lacks was recorded when
		// only a name's first number counted, so it can also stand for a file such as V1_1__tax.sql.
		field.Ints("versions"),
		// Every applied version, such as "3" or "1.1", and each repeatable file's name with its checksum.
		field.Strings("applied").Optional(),
		// Why the last attempt failed; empty if it did not.
		field.Text("failure").Default(""),
	}
}

// Edges implements [ent.Interface].
func (MigrationState) Edges() []ent.Edge {
	return []ent.Edge{
		belongsTo("tenant", Tenant.Type, entsql.Cascade),
	}
}

// Indexes implements [ent.Interface].
func (MigrationState) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("tenant_id").Unique().StorageKey("migration_states_key"),
	}
}
