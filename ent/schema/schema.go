// Package schema describes the global tables to Ent. The SQL in internal/db/migrations creates them,
// and a test there holds the two together.
//
// Edges are declared only on the side that holds the key. With no back-references, Ent generates no
// way to move an assignment from its tenant's or account's side, behind its own hooks.
package schema

import (
	"time"

	"entgo.io/ent"
	"entgo.io/ent/dialect/entsql"
	"entgo.io/ent/schema/edge"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// now has PostgreSQL's precision, so that a time reads back as it was written.
func now() time.Time { return time.Now().UTC().Truncate(time.Microsecond) }

func createdAt() ent.Field {
	return field.Time("created_at").Default(now).Immutable().Annotations(entsql.DefaultExpr("now()"))
}

// updatedAt is set by every update, and put back by a hook if nothing else has changed.
func updatedAt() ent.Field {
	return field.Time("updated_at").Default(now).UpdateDefault(now).Annotations(entsql.DefaultExpr("now()"))
}

// chosenID lets a create choose the id, as adoption does to keep an old record's.
func chosenID() ent.Field { return field.Int("id").Immutable() }

// searchKey is the text.Key of another field. The hooks keep it current.
func searchKey(name string) ent.Field { return field.Text(name).Default("") }

// trigramIndex serves searches for part of a column.
func trigramIndex(name string, columns ...string) ent.Index {
	built := index.Fields(columns...).StorageKey(name).Annotations(entsql.IndexType("GIN"))
	for _, column := range columns {
		built.Annotations(entsql.OpClassColumn(column, "gin_trgm_ops"))
	}
	return built
}

// belongsTo is a required edge that never changes.
func belongsTo(name string, target any, onDelete entsql.ReferenceOption) ent.Edge {
	return edge.To(name, target).Field(name + "_id").Unique().Required().Immutable().Annotations(entsql.OnDelete(onDelete))
}
