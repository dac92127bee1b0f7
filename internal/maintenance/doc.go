// Package maintenance holds the jobs that work on whole tenants and their tables: adopting them,
// finding and repairing drift, and running the migrations of their application.
//
// It may import directory and the folders below that.
package maintenance
