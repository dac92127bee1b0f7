package adoption

import (
	"slices"

	"example.com/tenantd/internal/base/pointer"
	"example.com/tenantd/internal/db/tenantschema"
)

// role returns the tenant's spelling of a role, and plans to add it if it has none.
func (j *tenantJob) role(name string) string {
	if role := j.roles.Find(name); role != nil {
		return role.Name
	}
	j.roles, j.newRoles = append(j.roles, tenantschema.Role{Name: name}), append(j.newRoles, tenantschema.Role{Name: name})
	roles, caveat := j.schema.Layout().Roles, ""
	if roles.WithdrawnIsFalse {
		caveat = ". The application allows what a role does not set to false, so check it"
	}
	j.notes.add(RoleAdded, "", "The role %q is added to %s, with no permissions%s.", name, roles.Table, caveat)
	return name
}

// roleForNone returns the role of someone who has none, or "" if the layout gives none that grants nothing.
func (j *tenantJob) roleForNone(email string) string {
	name := j.schema.Layout().Roles.ForPeopleWithNone
	if role := j.roles.Find(name); name == "" || (role != nil && len(role.Permissions) > 0) {
		return ""
	}
	name = j.role(name)
	j.notes.add(NoRole, email, "%s has no role, and gets %q, which has no permissions.", email, name)
	return name
}

// keepDenials is for a layout that allows whatever a role does not set to false. It copies the denials of
// a member's present role to the one that is added for them, so that they gain no permission.
func (j *tenantJob) keepDenials(m *member) {
	i := slices.IndexFunc(j.newRoles, func(r tenantschema.Role) bool { return r.Name == m.role })
	if i < 0 || m.row == nil {
		return
	}
	for _, name := range append([]string{pointer.Value(m.row.Role)}, m.row.Roles...) {
		for _, denied := range pointer.Value(j.roles.Find(name)).Denied {
			if added := &j.newRoles[i]; !slices.Contains(added.Denied, denied) {
				added.Denied = append(added.Denied, denied)
				j.notes.add(RoleAdded, m.account.email, "The role %q denies %q, as the role that %s had does.", m.role, denied, m.account.email)
			}
		}
	}
}
