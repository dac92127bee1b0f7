package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/dialect/entsql"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// TenantUser assigns an account to a tenant, with one of that tenant's roles.
type TenantUser struct{ ent.Schema }

// Fields implements [ent.Interface].
func (TenantUser) Fields() []ent.Field {
	return []ent.Field{
		chosenID(),
		field.Int("tenant_id").Immutable(),
		field.Int("user_id").Immutable(),
		field.Text("role_name"),
		field.Bool("is_active").Default(true),
		// It is no role, because applications write their own roles tables.
		field.Bool("is_admin").Default(false),
		createdAt(),
		updatedAt(),
	}
}

// Edges implements [ent.Interface].
func (TenantUser) Edges() []ent.Edge {
	return []ent.Edge{
		belongsTo("tenant", Tenant.Type, entsql.NoAction),
		belongsTo("user", SaasUser.Type, entsql.NoAction),
	}
}

// Indexes implements [ent.Interface].
func (TenantUser) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("user_id", "tenant_id").Unique().StorageKey("tenant_users_key"),
		index.Fields("tenant_id", "id").StorageKey("tenant_users_by_tenant"),
		// Counting seats reads this index alone, so no counter is stored.
		index.Fields("tenant_id").StorageKey("tenant_users_seats").Annotations(entsql.IndexWhere("is_active")),
		// Each request of a tenant's admin reads this one.
		index.Fields("user_id", "tenant_id").StorageKey("tenantd_tenant_users_admins").Annotations(entsql.IndexWhere("is_admin AND is_active")),
	}
}
