package acceptance

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

func exportPath(tenantID string) string { return "/export/tenants/" + tenantID + "/users.csv" }

func TestAnExportIsSafeInExcelAndImportsWithNoChange(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 10)
	var last *gql.Member
	for i, name := range []string{"=1+1", "'=1+1", `Soto; "Pepe", José`, "A\u00a0B\ufffd\u200b", ""} {
		input := apitest.Newcomer(fmt.Sprintf("+%d@example.com", i))
		input.FullName = &name
		last = env.Admin.AssignUser(tenant.Id, input).OK(t)
	}
	setMemberActive(env, last, false).OK(t)

	require.Equal(t, "\ufeffemail,full_name,role_name,is_active\r\n"+
		"'+0@example.com,'=1+1,CAJERO,true\r\n"+
		"'+1@example.com,''=1+1,CAJERO,true\r\n"+
		"'+2@example.com,\"Soto; \"\"Pepe\"\", José\",CAJERO,true\r\n"+
		"'+3@example.com,A\u00a0B\ufffd\u200b,CAJERO,true\r\n"+
		"'+4@example.com,,CAJERO,false\r\n", env.Admin.Get(exportPath(tenant.Id)).OK(t))

	setTenantActive(env, tenant, false).OK(t)
	env.Exec(t, "DELETE FROM "+apitest.Table(tenant, "roles"))
	for query, header := range map[string]string{"": "email,full_name", "?separator=semicolon": "email;full_name"} {
		file := env.Admin.Get(exportPath(tenant.Id) + query).OK(t)
		require.Contains(t, file, header)
		env.RequireUnchanged(t, func() {
			require.Equal(t, "applied=true assigned=0 updated=0 unchanged=5", importFile(env, tenant.Id, file, false).OK(t).outline())
		})
	}
	repairTenant(env, tenant.Id).OK(t)
}

func TestOnlyASuperuserDownloadsAnExport(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	env.Assign(t, tenant, "ana@example.com")
	member := env.SignIn(t, "ana@example.com")
	tenantToken := member.IssueTenantToken(tenant.Id).OK(t).AccessToken

	for want, results := range map[string][]apitest.Result[string]{
		"HTTP 401": {env.Anonymous.Get(exportPath(tenant.Id)), member.WithToken(tenantToken).Get(exportPath(tenant.Id))},
		"HTTP 403": {member.Get(exportPath(tenant.Id)), member.Get(exportPath(missingID))},
		"HTTP 404": {env.Admin.Get(exportPath(missingID))},
		"HTTP 400": {env.Admin.Get(exportPath("one")), env.Admin.Get(exportPath(tenant.Id) + "?separator=dot")},
	} {
		for _, result := range results {
			require.ErrorContains(t, result.Err, want)
			require.NotContains(t, result.Value, "ana@example.com")
		}
	}
}
