package audit

import (
	"testing"

	"github.com/stretchr/testify/require"
)

func eventOf(action string, tenantID, userID int, changes ...Change) Event {
	return Event{Action: action, TenantID: tenantID, UserID: userID, Changes: changes}
}

func TestMergeMakesOneEventOfEachChange(t *testing.T) {
	t.Parallel()
	email, name := Change{"email", nil, "ana@example.com"}, Change{"fullName", "Ana", "Ana María"}
	role, roleRenamed := Change{"roleName", "A", "B"}, Change{"name", "A", "B"}
	active, superuser := Change{"isActive", nil, true}, Change{"isSuperuser", nil, true}
	for title, test := range map[string]struct{ recorded, want []Event }{
		"a new account joins its assignment, without its default flags": {
			[]Event{eventOf(userCreated, 0, 7, email, active, Change{"isSuperuser", nil, false}), eventOf(assigned, 1, 7, role)},
			[]Event{eventOf(assigned, 1, 7, role, email)},
		},
		"a new superuser's flag is kept": {
			[]Event{eventOf(userCreated, 0, 7, superuser), eventOf(assigned, 1, 7, role)},
			[]Event{eventOf(assigned, 1, 7, role, superuser)},
		},
		"an account edited through an assignment is an edit of the assignment": {
			[]Event{eventOf(AssignmentUpdated, 1, 7), eventOf(userUpdated, 0, 7, name)},
			[]Event{eventOf(AssignmentUpdated, 1, 7, name)},
		},
		"two edits of an assignment go from the first value to the last": {
			[]Event{eventOf(AssignmentUpdated, 1, 7, role), eventOf(AssignmentUpdated, 1, 7, Change{"roleName", "B", "C"}, active)},
			[]Event{eventOf(AssignmentUpdated, 1, 7, Change{"roleName", "A", "C"}, active)},
		},
		"a deleted account lists its tenants": {
			[]Event{eventOf(removed, 1, 7, role), eventOf(removed, 2, 7, role), eventOf(removed, 2, 8, role), eventOf(userDeleted, 0, 7)},
			[]Event{eventOf(removed, 2, 8, role), eventOf(userDeleted, 0, 7, Change{"tenantIds", []string{"1", "2"}, nil})},
		},
		"a deleted tenant lists its members": {
			[]Event{eventOf(removed, 1, 7, role), eventOf(removed, 1, 8, role), eventOf(removed, 2, 1, role), eventOf(tenantDeleted, 1, 0)},
			[]Event{eventOf(removed, 2, 1, role), eventOf(tenantDeleted, 1, 0, Change{"userIds", []string{"7", "8"}, nil})},
		},
		"a renamed role stands for the assignments in its own tenant": {
			[]Event{eventOf(AssignmentUpdated, 1, 7, role), eventOf(AssignmentUpdated, 2, 8, role), eventOf(RoleUpdated, 1, 0, roleRenamed)},
			[]Event{eventOf(AssignmentUpdated, 2, 8, role), eventOf(RoleUpdated, 1, 0, roleRenamed)},
		},
		"an edit that changed nothing is dropped": {[]Event{eventOf(AssignmentUpdated, 1, 7)}, []Event{}},
	} {
		require.Equal(t, test.want, merge(test.recorded), title)
	}
}

func TestMergeKeepsSeparateChangesApart(t *testing.T) {
	t.Parallel()
	change := Change{"fullName", nil, "Ana"}
	for title, events := range map[string]func() []Event{
		"another person's account": func() []Event { return []Event{eventOf(userCreated, 0, 8, change), eventOf(assigned, 1, 7, change)} },
		"one person's assignments in two tenants": func() []Event {
			return []Event{eventOf(AssignmentUpdated, 1, 7, change), eventOf(AssignmentUpdated, 2, 7, change)}
		},
		"an account's status, which would read as the assignment's": func() []Event {
			return []Event{eventOf(userUpdated, 0, 7, Change{"isActive", true, false}), eventOf(assigned, 1, 7, change)}
		},
	} {
		require.Equal(t, events(), merge(events()), title)
	}
}
