// Package batch loads a relation once for all the rows that were read together.
//
// Each object in a response knows its group. The first resolver to need a relation loads it for the
// whole group, and those rows form the next group. So a query takes one statement per relation,
// however many rows it has and however deeply they nest. A timer-based dataloader gives that only
// if every resolver starts before its timer fires, and adds its wait to every level; gqlgen's batch
// resolvers give it only within one list. A group lasts as long as its root field, so a later
// mutation in the request never sees its rows.
package batch

import "sync"

// Group is rows that were read together.
type Group[T any] struct {
	rows  []T
	loads sync.Map
}

// NewGroup groups rows.
func NewGroup[T any](rows []T) *Group[T] { return &Group[T]{rows: rows} }

// Load returns the value that fetch gives for id. Calls with the same relation share one fetch,
// which gets all the group's rows.
func Load[T, V any](g *Group[T], relation string, id int, fetch func(rows []T) (map[int]V, error)) (V, error) {
	load, ok := g.loads.Load(relation)
	if !ok {
		load, _ = g.loads.LoadOrStore(relation, sync.OnceValues(func() (map[int]V, error) { return fetch(g.rows) }))
	}
	byID, err := load.(func() (map[int]V, error))()
	return byID[id], err
}

// IDs returns the distinct ids that rows refer to, leaving out nil.
func IDs[T any](rows []T, id func(T) *int) []int {
	seen := make(map[int]bool, len(rows))
	ids := make([]int, 0, len(rows))
	for _, row := range rows {
		if id := id(row); id != nil && !seen[*id] {
			seen[*id] = true
			ids = append(ids, *id)
		}
	}
	return ids
}

// Index maps rows by id.
func Index[T any](rows []T, id func(T) int) map[int]T {
	byID := make(map[int]T, len(rows))
	for _, row := range rows {
		byID[id(row)] = row
	}
	return byID
}
