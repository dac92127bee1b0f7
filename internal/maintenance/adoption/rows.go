package adoption

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/password"
	"example.com/tenantd/internal/base/pointer"
	"example.com/tenantd/internal/base/text"
	"example.com/tenantd/internal/db/layout"
	"example.com/tenantd/internal/db/tenantschema"
	"example.com/tenantd/internal/directory/roster"
)

// emailOf is empty if the row's email is malformed.
func emailOf(row tenantschema.Row) string {
	email, _ := text.Email(pointer.Value(row.Email))
	return email
}

func hashOf(row tenantschema.Row) string { return strings.TrimSpace(pointer.Value(row.PasswordHash)) }

// takeRows makes members of a schema's own rows, where there are no old assignments to go by.
func (j *tenantJob) takeRows(ctx context.Context, tx *ent.Tx, rows []tenantschema.Row) error {
	holders := make(map[string]int, len(rows))
	for _, row := range rows {
		holders[emailOf(row)]++
	}
	if j.hashes == nil {
		if _, err := j.loadAccounts(ctx, tx.Client(), withEmails(slices.Collect(maps.Keys(holders)))); err != nil {
			return err
		}
	}
	shutOut, err := j.schema.ShutOut(ctx)
	if err != nil {
		return err
	}
	for i, row := range rows {
		if columns := shutOut[row.LocalID]; columns != nil && row.AccountID == nil {
			j.skipRow(&rows[i], roster.ColumnIsActive, fault.InvalidInput, "by its "+strings.Join(columns, " and ")+", the application keeps this person out.")
		} else {
			j.takeRow(&rows[i], holders[emailOf(row)] > 1)
		}
	}
	return nil
}

// takeRow leaves a row out at the least doubt: making it a member gives an account access to the tenant.
func (j *tenantJob) takeRow(row *tenantschema.Row, emailRepeats bool) {
	l, email, hash := j.schema.Layout(), emailOf(*row), hashOf(*row)
	hashErr := password.CheckHash(hash)
	name, nameErr := text.OptionalName(roster.ColumnFullName, pointer.Value(row.FullName))
	person := j.accountFor(email, name, hash)

	switch {
	case row.AccountID != nil:
		j.skipRow(row, roster.ColumnEmail, fault.TenantUserNotFound, "it belongs to a former member. Assign the account to reactivate it.")
	case email == "":
		j.skipRow(row, roster.ColumnEmail, fault.InvalidInput, "it has no valid email.")
	case emailRepeats:
		j.skipRow(row, roster.ColumnEmail, fault.InvalidInput, "another row has the same email, regardless of case. Keep it in one, then assign it.")
	case hash == "" && j.hashes == nil && l.NewTenants == layout.ByTenantd:
		j.skipRow(row, roster.ColumnPasswordHash, fault.PasswordRequired, "it has no password hash. Assign its email to link it.")
	case hash == "" && person.hash != "":
		j.skipRow(row, roster.ColumnPasswordHash, fault.PasswordRequired,
			"it has no password, and linking it would let the password that this email has elsewhere sign in to it. If they are one person, assign the email to link it.")
	case hash != "" && hashErr != nil:
		j.skipRow(row, roster.ColumnPasswordHash, fault.InvalidInput, fmt.Sprintf("its password hash cannot be used. %s", hashErr))
	case hash != "" && l.Passwords.ForApplication(hash) == "":
		j.skipRow(row, roster.ColumnPasswordHash, fault.InvalidInput,
			"by the layout, the application does not verify a hash of its form. If it does, add the form to passwords.also_verified.")
	case nameErr != nil:
		j.skipRow(row, roster.ColumnFullName, fault.InvalidInput, fmt.Sprintf("its name cannot be used. %s", nameErr))
	case hash != "" && j.hashes != nil && !j.wasCompared(l, email, hash):
		j.skipRow(row, roster.ColumnPasswordHash, fault.InvalidInput, "it was added, or its password changed, during the move. Assign its email to link it.")
	default:
		role := j.roleOf(row, email)
		if role == "" {
			j.skipRow(row, roster.ColumnRoleName, fault.RoleNotFound, "it has none of the tenant's roles. Assign its email to link it.")
			return
		}
		if person.hash == "" && hash == "" {
			j.notes.add(NoPassword, email, "%s has no password, and cannot sign in until they are given one.", email)
		}
		j.members = append(j.members, &member{account: person, row: row, role: role, active: l.Users.IsActive == "" || pointer.Value(row.IsActive)})
	}
}

// accountFor returns the account that a row would have. One that exists keeps its name if it has one,
// and its password unless that is to be reset.
func (j *tenantJob) accountFor(email, name, hash string) *account {
	person := account{email: email, hash: hash, active: true}
	if known := j.accounts[email]; known != nil {
		person = *known
	}
	if decided, ok := j.hashes[email]; ok {
		person.hash = decided
	}
	if person.name == "" {
		person.name = name
	}
	return &person
}

// roleOf prefers a key to a name, which applications often keep only as a label.
func (j *tenantJob) roleOf(row *tenantschema.Row, email string) string {
	if len(row.Roles) > 0 {
		return row.Roles[0]
	}
	label, _ := text.OptionalName(roster.ColumnRoleName, pointer.Value(row.Role))
	if label != "" && (j.roles.Find(label) != nil || j.schema.Layout().Roles.ForPeopleWithNone != "") {
		return j.role(label)
	}
	return j.roleForNone(email)
}

func (j *tenantJob) skipRow(row *tenantschema.Row, field string, code fault.Code, why string) {
	j.notes.add(RowSkipped, emailOf(*row), "%s is left as it is: %s", j.nameRow(row), why)
	note := &j.notes[len(j.notes)-1]
	note.field, note.code = field, code
}

func (j *tenantJob) nameRow(row *tenantschema.Row) string {
	who := "Row " + row.LocalID
	if email := emailOf(*row); email != "" {
		who += " (" + email + ")"
	}
	return who + " of " + j.schema.Layout().Users.Table
}
