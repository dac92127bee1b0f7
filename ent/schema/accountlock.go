package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/dialect/entsql"
	"entgo.io/ent/schema"
	"entgo.io/ent/schema/field"
)

// AccountLock marks the account with its id as locked. It is no column of the account, because a
// call that is stuck on a tenant's table holds the account's row, and locking must not wait for it.
type AccountLock struct{ ent.Schema }

// Fields implements [ent.Interface].
func (AccountLock) Fields() []ent.Field {
	return []ent.Field{
		field.Int("id").Immutable().Annotations(entsql.Annotation{Incremental: new(false)}),
	}
}

// Annotations implements [ent.Interface].
func (AccountLock) Annotations() []schema.Annotation {
	return []schema.Annotation{entsql.Table("tenantd_account_locks")}
}
