package adoption

import (
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/pointer"
	"example.com/tenantd/internal/base/text"
	"example.com/tenantd/internal/db/tenantschema"
	"example.com/tenantd/internal/directory/roster"
)

// takeAssignments makes members of a tenant's old assignments, which win over its rows.
func (j *tenantJob) takeAssignments(rows []tenantschema.Row) {
	// Of several rows with one email, the one in its normal spelling is the member's, and else the oldest.
	byEmail := map[string]*tenantschema.Row{}
	for i, row := range rows {
		email := emailOf(row)
		if first := byEmail[email]; row.AccountID == nil && (first == nil || (pointer.Value(row.Email) == email && pointer.Value(first.Email) != email)) {
			byEmail[email] = &rows[i]
		}
	}
	assigned := map[string]*member{}
	for _, old := range j.old.assignments {
		if m := j.takeAssignment(old, assigned); m != nil {
			m.row, assigned[m.account.email] = byEmail[m.account.email], m
			j.members = append(j.members, m)
		}
	}
	for i, row := range rows {
		switch m := assigned[emailOf(row)]; {
		case m == nil:
			j.skipRow(&rows[i], roster.ColumnEmail, fault.InvalidInput, "no old assignment goes with it.")
		case m.row != &rows[i]:
			j.skipRow(&rows[i], roster.ColumnEmail, fault.InvalidInput, "another row has the same email, and is the member's.")
		}
	}
}

// takeAssignment returns nil for one that cannot be brought, or that repeats another.
func (j *tenantJob) takeAssignment(old *oldAssignment, assigned map[string]*member) *member {
	if old.owner == nil || old.owner.account == nil {
		j.notes.add(RecordSkipped, "", "The old assignment of account %s is left out, as that account is.", old.AccountID)
		return nil
	}
	person := new(*old.owner.account)
	email := person.email
	active := old.IsActive.or(true, &j.notes, email, "is_active of the assignment of "+email)
	if active && person.active && !old.owner.active {
		active = false
		j.notes.add(RecordChanged, email, "The old account of %s was inactive, and the one that it joins is active. So the assignment is inactive.", email)
	}
	if first := assigned[email]; first != nil {
		// An active assignment already let them in, with its own role.
		if first.active || !active {
			j.notes.add(RecordSkipped, email, "%s was assigned more than once. The role %q is kept, and %q is left out.", email, first.role, old.RoleName)
		} else if role := j.oldRole(old, email); role != "" {
			j.notes.add(RecordSkipped, email, "%s was assigned more than once. The active assignment, as %q, is kept.", email, role)
			first.role, first.active = role, true
		}
		return nil
	}
	role := j.oldRole(old, email)
	if role == "" {
		j.notes.add(RecordSkipped, email, "The old assignment of %s is left out: it names no role.", email)
		return nil
	}
	return &member{account: person, role: role, active: active, id: old.keptID, createdAt: old.CreatedAt.Time, updatedAt: old.UpdatedAt.Time}
}

func (j *tenantJob) oldRole(old *oldAssignment, email string) string {
	name, _ := text.OptionalName(roster.ColumnRoleName, old.RoleName)
	if name == "" {
		return j.roleForNone(email)
	}
	role := j.role(name)
	if role != old.RoleName {
		j.notes.add(RecordChanged, email, "The role of %s was spelled %q, and is read as %q.", email, old.RoleName, role)
	}
	return role
}
