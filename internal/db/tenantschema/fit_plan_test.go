package tenantschema

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/db/layout"
)

// fitting plans for tables that have all that a layout needs, but for one column of users, which is
// changed or added, or dropped if it has no type.
func fitting(t *testing.T, layoutName string, changed catalogColumn) string {
	t.Helper()
	l, err := layout.Load(layoutName)
	require.NoError(t, err)
	s := &Schema{layout: l}
	var tables []catalogTable
	for _, needs := range s.needs(nil) {
		tables = append(tables, column(needs.columns, func(n need) catalogColumn {
			return catalogColumn{Name: n.name, Base: append(slices.Clone(n.types), "int8")[0]}
		}))
	}
	if tables[1] = slices.DeleteFunc(tables[1], func(c catalogColumn) bool { return c.Name == changed.Name }); changed.Base != "" {
		tables[1] = append(tables[1], changed)
	}
	f := s.planFitting(tables)
	require.Len(t, f.statements, len(f.Changes))
	return strings.Join(slices.Concat(f.Changes,
		column(f.Warnings, func(w string) string { return "warning: " + w }), column(f.Obstacles, func(o string) string { return "obstacle: " + o })), "; ")
}

func TestColumnsAreOnlyAddedOrMadeToAcceptMore(t *testing.T) {
	t.Parallel()
	for _, test := range []struct {
		layout string
		column catalogColumn
		want   string
	}{
		{"default", catalogColumn{Name: "pin", Base: "int4", NotNull: true, Filled: true}, "^$"},
		{"default", catalogColumn{Name: "email", Base: "varchar", Width: 254, NotNull: true}, "^$"},
		{"default", catalogColumn{Name: "email", Base: "varchar", Width: 253}, "^widened users.email to text$"},
		{"default", catalogColumn{Name: "password_hash", Base: "bpchar", Width: 300, NotNull: true}, "^widened .*; allowed NULL in users.password_hash$"},
		{"default", catalogColumn{Name: "is_active"}, "^added users.is_active$"},
		{"default", catalogColumn{Name: "id"}, "^obstacle: users has no column id"},
		{"default", catalogColumn{Name: "id", Base: "uuid", NotNull: true}, "^obstacle: users.id is NOT NULL"},
		{"default", catalogColumn{Name: "role_id", Base: "uuid"}, "^obstacle: users.role_id has the type"},
		{"default", catalogColumn{Name: "full_name", Base: "text", Generated: true}, "^obstacle: .* is generated"},
		{"default", catalogColumn{Name: "saas_user_id", Base: "int8", References: true}, "^obstacle: .* has a foreign key"},
		{"default", catalogColumn{Name: "password_hash", Base: "varchar", Width: 97, Pinned: true}, "^warning: .* stays"},
		{"default", catalogColumn{Name: "password_hash", Base: "varchar", Width: 96, Pinned: true}, "^obstacle: .* widened"},
		{"default", catalogColumn{Name: "rut", Base: "text", NotNull: true}, "^obstacle: users.rut is NOT NULL"},
		{"torn", catalogColumn{Name: "rut", Base: "text", NotNull: true}, "^allowed NULL in users.rut$"},
		{"django", catalogColumn{Name: "is_staff", Base: "bool", NotNull: true}, "^$"},
		{"django", catalogColumn{Name: "password", Base: "text", NotNull: true}, "^$"},
		{"django", catalogColumn{Name: "saas_user_id"}, "^added auth_user.saas_user_id$"},
		{"devise", catalogColumn{Name: "tenantd_role_id"}, "^added users.tenantd_role_id$"},
		{"devise", catalogColumn{Name: "encrypted_password"}, "^obstacle: users has no column encrypted_password"},
	} {
		require.Regexp(t, test.want, fitting(t, test.layout, test.column), "%+v", test)
	}
}
