// Package torture tests the seat limit and the mirror under concurrency and faults. Real server
// processes take mixed traffic while they are killed, their connections are cut and PostgreSQL
// crashes. Triggers record every row that commits, and the test then compares that history with what
// each client was told. It shares no code with the product's own checks.
//
// `go test` makes a short run, and `make torture` a long one.
package torture
