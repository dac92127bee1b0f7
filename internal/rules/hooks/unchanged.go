package hooks

import (
	"context"
	"reflect"
	"time"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/rules"
)

// keepUpdatedAt puts back the updated_at of the rows in which an update has changed nothing else, and
// that of the row which it returns. Doing so afterwards costs a real change no second write.
func (w watcher[T]) keepUpdatedAt(ctx context.Context, tx *ent.Tx, changes []rules.Change[T], returned ent.Value) {
	if w.updatedAt == nil {
		return
	}
	var ids []int
	var times []time.Time
	for _, c := range changes {
		if !c.Updated() || !sameValues(c.Before, c.After) {
			continue
		}
		was := *w.updatedAt(c.Before)
		ids, times = append(ids, w.id(c.Before)), append(times, was)
		*w.updatedAt(c.After) = was
		if row, ok := returned.(*T); ok {
			*w.updatedAt(row) = was
		}
	}
	if len(ids) > 0 {
		tx.SQL().Queue(ctx, "UPDATE "+w.table+` t SET updated_at = was.at
			FROM unnest($1::bigint[], $2::timestamptz[]) AS was(id, at) WHERE t.id = was.id`, ids, times)
	}
}

// sameValues compares all of an entity's columns but updated_at, so one that is added later counts too.
func sameValues[T any](a, b *T) bool {
	first, second := reflect.ValueOf(a).Elem(), reflect.ValueOf(b).Elem()
	for i := range first.NumField() {
		field := first.Type().Field(i)
		if field.IsExported() && field.Name != "UpdatedAt" && field.Name != "Edges" &&
			!reflect.DeepEqual(first.Field(i).Interface(), second.Field(i).Interface()) {
			return false
		}
	}
	return true
}
