package adoption

import (
	"cmp"
	"fmt"
	"strings"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/password"
	"example.com/tenantd/internal/base/text"
	"example.com/tenantd/internal/db/tenantschema"
	"example.com/tenantd/internal/directory/roster"
)

// sorting divides a users table into the rows that become members and those that stay as they are.
type sorting struct {
	members []roster.Entry
	// spellings maps each member's stored email to its normal form, where the two differ.
	spellings map[string]string
	problems  roster.Problems

	roles   tenantschema.Roles
	holders map[string]int // how many rows have each normalised email
}

func sortRows(rows []tenantschema.Row, roles tenantschema.Roles) *sorting {
	s := &sorting{spellings: map[string]string{}, roles: roles, holders: make(map[string]int, len(rows))}
	emails := make([]string, len(rows))
	for i, row := range rows {
		emails[i], _ = text.Email(valueOf(row.Email)) // Empty when it is malformed.
		s.holders[emails[i]]++
	}
	for i, row := range rows {
		s.sort(row, emails[i])
	}
	return s
}

// sort leaves a row out at the least doubt: making it a member gives an account access to the tenant.
func (s *sorting) sort(row tenantschema.Row, email string) {
	hash := strings.TrimSpace(valueOf(row.PasswordHash))
	hashErr := password.CheckHash(hash)
	name, nameErr := text.OptionalName(roster.ColumnFullName, valueOf(row.FullName))
	role := s.roleOf(row)

	leave := func(field string, code fault.Code, why string) {
		who := "Row " + row.LocalID
		if email != "" {
			who += " (" + email + ")"
		}
		s.problems.Addf(0, field, code, "%s of users is left as it is: %s", who, why)
	}
	switch {
	case row.AccountID != nil:
		leave(roster.ColumnEmail, fault.TenantUserNotFound, "it is that of a former member. Assign the account to revive it.")
	case email == "":
		leave(roster.ColumnEmail, fault.InvalidInput, "it has no valid email.")
	case s.holders[email] > 1:
		leave(roster.ColumnEmail, fault.InvalidInput, "another row has the same email, regardless of case. Keep it in one, then assign it.")
	case hash == "":
		leave(roster.ColumnPasswordHash, fault.PasswordRequired, "it has no password hash. Assign its email to link it.")
	case hashErr != nil:
		leave(roster.ColumnPasswordHash, fault.InvalidInput, fmt.Sprintf("its password hash cannot be used. %s", hashErr))
	case nameErr != nil:
		leave(roster.ColumnFullName, fault.InvalidInput, fmt.Sprintf("its name cannot be used. %s", nameErr))
	case role == nil:
		leave(roster.ColumnRoleName, fault.RoleNotFound, "neither its role_id nor its role names a role. Assign its email to link it.")
	default:
		active := valueOf(row.IsActive)
		s.members = append(s.members, roster.Entry{Email: email, FullName: name, RoleName: role.Name, PasswordHash: hash, IsActive: &active})
		if *row.Email != email {
			s.spellings[*row.Email] = email
		}
	}
}

// roleOf prefers the key to the name, which applications often keep only as a label.
func (s *sorting) roleOf(row tenantschema.Row) *tenantschema.Role {
	name := cmp.Or(valueOf(row.RoleByID), valueOf(row.Role))
	if name == "" {
		return nil
	}
	return s.roles.Find(name)
}

func valueOf[T any](optional *T) (value T) {
	if optional != nil {
		value = *optional
	}
	return value
}
