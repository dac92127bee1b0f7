package acceptance

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

func TestAssignUserCreatesTheAccountTheAssignmentAndTheMirrorRow(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 3)
	member := env.Admin.AssignUser(tenant.Id, gql.AssignUserInput{
		Email: "  Ana.Munoz@Example.COM ", Password: new(apitest.Password), FullName: new("Ana Muñoz 李"), RoleName: " bodeguero ",
	}).OK(t)

	require.Equal(t, &gql.Member{
		Id: member.Id, TenantId: tenant.Id, UserId: member.UserId, RoleName: apitest.Bodeguero, IsActive: true,
		User: gql.User{Id: member.UserId, Email: "ana.munoz@example.com", FullName: new("Ana Muñoz 李"), IsActive: true},
	}, member)
	require.Equal(t, []apitest.MirrorRow{{
		ID: 1, UserID: member.UserId, Email: "ana.munoz@example.com", FullName: "Ana Muñoz 李",
		PasswordHash: storedHash(t, env, member.UserId), Role: apitest.Bodeguero, RoleOfID: apitest.Bodeguero, IsActive: true,
	}}, env.Mirror(t, tenant))
	require.Equal(t, []gql.Member{*member}, env.Admin.TenantUsers(tenant.Id).OK(t))
	require.Equal(t, member.User, env.SignIn(t, "ANA.MUNOZ@example.com").Me().OK(t))
}

func TestExistingAccountKeepsItsPasswordAndTakesOnlyANonBlankName(t *testing.T) {
	env := start(t)
	first := env.Tenant(t, 1)
	input := apitest.Newcomer("ana@example.com")
	input.FullName = new("Ana")
	userID := env.Admin.AssignUser(first.Id, input).OK(t).UserId
	hash := storedHash(t, env, userID)

	for _, c := range []struct {
		password, name *string
		wantName       string
	}{
		{nil, nil, "Ana"},
		{new(newPassword), new("   "), "Ana"},
		{new("short"), new(""), "Ana"},
		{new(strings.Repeat("long", 100)), new("Ana María"), "Ana María"},
	} {
		input.Password, input.FullName = c.password, c.name
		require.Equal(t, userID, env.Admin.AssignUser(env.Tenant(t, 1).Id, input).OK(t).UserId)
		require.Equal(t, hash, storedHash(t, env, userID))
		require.Equal(t, c.wantName, env.MirrorOf(t, first, userID).FullName)
	}
	env.SignIn(t, "ana@example.com")
	env.Anonymous.Login("ana@example.com", newPassword).Fails(t, fault.InvalidCredentials)
}

func TestEverySpellingOfAnEmailIsOneAccount(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 5)
	member := env.Assign(t, tenant, "josé@bücher.example")
	for _, spelling := range []string{"JOSÉ@BÜCHER.example", "jose\u0301@bu\u0308cher.example", "josé@xn--bcher-kva.example", "\tjosé@bücher.example\n"} {
		env.Admin.AssignUser(tenant.Id, apitest.Newcomer(spelling)).Fails(t, fault.UserAlreadyAssigned)
		require.Equal(t, &member.User, env.Admin.UserByEmail(spelling).OK(t))
		require.Equal(t, member.User, env.SignIn(t, spelling).Me().OK(t))
	}
}

// Each step repairs the fault that was just reported and keeps all the later ones.
func TestAssignUserReportsTheFirstFaultInTheDocumentedOrder(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	setMemberActive(env, env.Assign(t, tenant, "taken@example.com"), false).OK(t)
	holder := env.Assign(t, tenant, "holder@example.com")
	ordinary := env.SignIn(t, holder.User.Email)
	setTenantActive(env, tenant, false).OK(t)

	caller, tenantID := env.Anonymous, missingID
	input := gql.AssignUserInput{Email: "no email", RoleName: "GERENTE"}
	for _, step := range []struct {
		code   fault.Code
		field  any
		repair func()
	}{
		{fault.Unauthenticated, nil, func() { caller = ordinary }},
		{fault.Forbidden, nil, func() { caller = env.Admin }},
		{fault.InvalidInput, "email", func() { input.Email = "taken@example.com" }},
		{fault.TenantNotFound, nil, func() { tenantID = tenant.Id }},
		{fault.TenantInactive, nil, func() { setTenantActive(env, tenant, true).OK(t) }},
		{fault.UserAlreadyAssigned, nil, func() { input.Email = "new@example.com" }},
		{fault.RoleNotFound, nil, func() { input.RoleName = apitest.Cajero }},
		{fault.UserLimitExceeded, nil, func() { setMemberActive(env, holder, false).OK(t) }},
	} {
		for _, input.Password = range []*string{nil, new("short")} {
			env.RequireUnchanged(t, func() {
				refusal := caller.AssignUser(tenantID, input).Fails(t, step.code)
				if step.field != nil {
					require.Equal(t, step.field, refusal.Extensions["field"])
				}
			})
		}
		step.repair()
	}
	env.RequireUnchanged(t, func() {
		caller.AssignUser(tenantID, input).Invalid(t, "password")
		input.Password = nil
		caller.AssignUser(tenantID, input).Fails(t, fault.PasswordRequired)
	})
	input.Password = new(apitest.Password)
	caller.AssignUser(tenantID, input).OK(t)
}

func TestRefusedAssignmentDoesNotRenameAnExistingAccount(t *testing.T) {
	env := start(t)
	env.Assign(t, env.Tenant(t, 1), "ana@example.com")
	full := env.Tenant(t, 0)
	env.RequireUnchanged(t, func() {
		env.Admin.AssignUser(full.Id, gql.AssignUserInput{Email: "ana@example.com", FullName: new("Renamed"), RoleName: apitest.Cajero}).
			Fails(t, fault.UserLimitExceeded)
	})
}

func TestPasswordsHave8To256CharactersAndAreNeitherTrimmedNorCut(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 10)
	assign := func(i int, password string) apitest.Result[*gql.Member] {
		return env.Admin.AssignUser(tenant.Id, gql.AssignUserInput{Email: fmt.Sprintf("p%d@example.com", i), Password: &password, RoleName: apitest.Cajero})
	}
	for i, password := range []string{strings.Repeat("ñ", 7), strings.Repeat("a", 257)} {
		assign(i, password).Invalid(t, "password")
	}
	for i, password := range []string{strings.Repeat("ñ", 8), strings.Repeat("ñ", 256), "  spaced  "} {
		email := assign(i, password).OK(t).User.Email
		env.Anonymous.Login(email, password).OK(t)
		characters := []rune(password)
		env.Anonymous.Login(email, string(characters[:len(characters)-1])).Fails(t, fault.InvalidCredentials)
	}
}

func TestTenantUsersListsActiveAndDeactivatedAssignmentsByID(t *testing.T) {
	env := start(t)
	tenant, other := env.Tenant(t, 20), env.Tenant(t, 1)
	require.Empty(t, env.Admin.TenantUsers(tenant.Id).OK(t))
	elder := env.Assign(t, other, "elder@example.com")
	members := append(env.Fill(t, tenant, 11), env.Assign(t, tenant, elder.User.Email))
	members[0] = setMemberActive(env, members[0], false).OK(t)
	require.Equal(t, pluck(members, func(m *gql.Member) gql.Member { return *m }), env.Admin.TenantUsers(tenant.Id).OK(t))
}

func TestEachMutationFieldIsItsOwnTransaction(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 2)
	result := env.Admin.Query(`mutation ($id: ID!, $password: String) {
		a: assignUser(tenantId: $id, input: {email: "a@example.com", password: $password, roleName: "CAJERO"}) { ...Seen }
		b: assignUser(tenantId: $id, input: {email: "b@example.com", password: $password, roleName: "GERENTE"}) { ...Seen }
		c: assignUser(tenantId: $id, input: {email: "c@example.com", password: $password, roleName: "CAJERO"}) { ...Seen }
	} fragment Seen on TenantUser { tenant { seats { used } } }`, apitest.Vars{"id": tenant.Id, "password": apitest.Password})

	require.Equal(t, "b", result.Fails(t, fault.RoleNotFound).Path.String())
	require.JSONEq(t, `{"a": {"tenant": {"seats": {"used": 1}}}, "b": null, "c": {"tenant": {"seats": {"used": 2}}}}`, result.Value)
	require.Empty(t, env.Snapshot(t).Find("b@example.com"))
}
