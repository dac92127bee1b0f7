package adoption

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"example.com/tenantd/internal/base/pointer"
	"example.com/tenantd/internal/db/layout"
	"example.com/tenantd/internal/db/tenantschema"
)

// noteChanges says what the mirror is about to do to a member's row.
func (j *tenantJob) noteChanges(m *member, uncounted map[string][]string) {
	l, email := j.schema.Layout(), m.account.email
	if m.row == nil {
		j.notes.add(RowAdded, email, "%s has no row in %s, and gets one.", email, l.Users.Table)
		return
	}
	user := tenantschema.User{
		Email: email, FullName: pointer.OrNil(m.account.name), Role: m.role,
		IsActive: m.active && m.account.active && (j.old == nil || j.old.active),
	}
	if !j.Store.Mirror.OmitHashes {
		user.PasswordHash = pointer.OrNil(m.account.hash)
	}
	if len(m.row.Roles) > 1 && slices.Contains(m.row.Roles, m.role) {
		j.notes.add(SeveralRoles, email, "%s has the roles %s. tenantd shows %q, and the others stay until a role is set.", email, strings.Join(m.row.Roles, ", "), m.role)
	}
	if others := uncounted[m.row.LocalID]; others != nil {
		j.notes.add(SeveralRoles, email, "%s also has roles that the layout does not count (%s). They stay until a role is set.", email, strings.Join(others, ", "))
	}

	var changes []string
	for _, column := range j.schema.Differences(user, *m.row, tenantschema.EnsureRole) {
		change := func(name, from, to string) {
			changes = append(changes, fmt.Sprintf("%s from %s to %s", name, from, to))
		}
		switch column {
		case l.Users.PasswordHash:
			changes = append(changes, j.notePassword(m, j.schema.HashFor(user) != nil)...)
		case l.Users.Email:
			change(column, shown(m.row.Email), shown(&email))
		case l.Users.FullName, l.Users.FirstName:
			change("the name", shown(m.row.FullName), shown(user.FullName))
		case l.Users.LastName:
		case l.Users.Role:
			change(column, shown(m.row.Role), shown(&m.role))
		case l.Users.IsActive:
			change(column, strconv.FormatBool(pointer.Value(m.row.IsActive)), strconv.FormatBool(user.IsActive))
		default: // The key of the role.
			if m.role != l.Roles.ForPeopleWithNone || len(m.row.Roles) > 0 {
				change(column, shown(pointer.OrNil(strings.Join(m.row.Roles, ", "))), shown(&m.role))
			}
		}
	}
	if len(changes) > 0 {
		j.notes.add(RowChanged, email, "%s changes: %s.", j.nameRow(m.row), strings.Join(changes, "; "))
	}
}

// notePassword notes a password that stops working. Any lesser change to the hash, it returns.
func (j *tenantJob) notePassword(m *member, getsHash bool) (changes []string) {
	l, email, had := j.schema.Layout(), m.account.email, hashOf(*m.row)
	switch {
	case had == "":
		return []string{l.Users.PasswordHash + " is filled in from the account"}
	case getsHash && sameHash(l, had, m.account.hash):
		return []string{l.Users.PasswordHash + " is written in the application's notation"}
	case getsHash:
		j.notes.add(PasswordReplaced, email, "The password in %s is replaced by the account's.", lowerFirst(j.nameRow(m.row)))
	case m.account.hash == "":
		j.notes.add(PasswordReplaced, email, "The password in %s is removed. The account has none until it is given one.", lowerFirst(j.nameRow(m.row)))
	default:
		j.notes.add(PasswordReplaced, email, "The password in %s is removed, since the account's hash is not mirrored here at present.", lowerFirst(j.nameRow(m.row)))
	}
	return nil
}

// sameHash overlooks a difference in notation.
func sameHash(l *layout.Layout, a, b string) bool {
	converted := l.Passwords.ForApplication(a)
	return a == b || (converted != "" && converted == l.Passwords.ForApplication(b))
}

func shown(value *string) string {
	if value == nil {
		return "none"
	}
	return fmt.Sprintf("%.80q", *value)
}

func lowerFirst(sentence string) string { return strings.ToLower(sentence[:1]) + sentence[1:] }
