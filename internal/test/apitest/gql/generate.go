// Package gql is the typed client that tests call the API with. It is generated from the schema
// and from the operations folder, so a change that breaks a client breaks the build.
package gql

//go:generate go run github.com/Khan/genqlient
