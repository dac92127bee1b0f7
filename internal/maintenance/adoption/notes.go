package adoption

import (
	"fmt"

	"example.com/tenantd/internal/base/fault"
)

// Kind is a kind of note.
type Kind string

// The kinds, which docs/moving-over.md describes.
const (
	TablesChanged    Kind = "TABLES_CHANGED"
	TablesLimited    Kind = "TABLES_LIMITED"
	RowSkipped       Kind = "ROW_SKIPPED"
	RowChanged       Kind = "ROW_CHANGED"
	RowAdded         Kind = "ROW_ADDED"
	PasswordReplaced Kind = "PASSWORD_REPLACED"
	NoPassword       Kind = "NO_PASSWORD"
	SeveralRoles     Kind = "SEVERAL_ROLES"
	NoRole           Kind = "NO_ROLE"
	RoleAdded        Kind = "ROLE_ADDED"
	SeatLimit        Kind = "SEAT_LIMIT"
	NoMembers        Kind = "NO_MEMBERS"
	RecordSkipped    Kind = "RECORD_SKIPPED"
	RecordChanged    Kind = "RECORD_CHANGED"
	SchemaSkipped    Kind = "SCHEMA_SKIPPED"
)

// Note is something that adoption changed or could not bring. It never holds a hash.
type Note struct {
	Kind    Kind   `json:"kind"`
	Email   string `json:"email,omitempty"`
	Message string `json:"message"`

	// field and code are for the notes that the API lists as problems.
	field string
	code  fault.Code
}

// Notes are in the order in which they arose.
type Notes []Note

func (n *Notes) add(kind Kind, email, format string, args ...any) {
	*n = append(*n, Note{Kind: kind, Email: email, Message: fmt.Sprintf(format, args...), code: fault.InvalidInput})
}
