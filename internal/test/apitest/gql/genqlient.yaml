schema: ../../../../graph/schema/*.graphql
operations: operations/*.graphql
generated: generated.go
package: gql
optional: pointer
bindings:
  Time:
    type: time.Time
  JSON:
    type: encoding/json.RawMessage
