package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/dialect/entsql"
	"entgo.io/ent/schema"
	"entgo.io/ent/schema/field"
)

// AdoptedRecord notes that one of an application's old records has been moved in. It outlives what
// it became, so that moving in again does not bring back what was deleted.
type AdoptedRecord struct{ ent.Schema }

// Fields implements [ent.Interface].
func (AdoptedRecord) Fields() []ent.Field {
	return []ent.Field{
		// The kind and the old key, as in "plan 2", "account 7" or "schema shop_north".
		field.Text("id").Immutable(),
		field.Int("new_id").Immutable(),
	}
}

// Annotations implements [ent.Interface].
func (AdoptedRecord) Annotations() []schema.Annotation {
	return []schema.Annotation{entsql.Table("tenantd_adopted_records")}
}
