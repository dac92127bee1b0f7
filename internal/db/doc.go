// Package db holds what speaks to PostgreSQL: connections, the migrations of the global tables, all
// SQL that names a tenant's schema, paging, and the private server.
//
// It may import base and /ent, which itself imports only db/postgres.
package db
