// Package api holds how requests arrive and are observed: routes, protocols, limits on queries, logs
// and metrics. The GraphQL schema and its resolvers are above it, in /graph.
//
// It may import auth and the folders below that.
package api
