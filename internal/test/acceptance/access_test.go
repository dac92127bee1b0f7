package acceptance

import (
	"crypto/x509"
	"encoding/base64"
	"encoding/pem"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/go-jose/go-jose/v4/jwt"
	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

// openToMembers are the operations that any signed-in user has.
var openToMembers = slices.Concat(rootsForAnyone, rootsForSignedIn, rootsForSelf)

// forger makes tokens that differ from a real one in a single respect.
type forger struct {
	t      *testing.T
	header jose.Header
	claims map[string]any
}

func newForger(t *testing.T, token string) forger {
	t.Helper()
	parsed, err := jwt.ParseSigned(token, []jose.SignatureAlgorithm{jose.ES256})
	require.NoError(t, err)
	f := forger{t: t, header: parsed.Headers[0]}
	require.NoError(t, parsed.UnsafeClaimsWithoutVerification(&f.claims))
	return f
}

// sign signs the claims with the changes applied. A nil value removes its claim.
func (f forger) sign(algorithm jose.SignatureAlgorithm, key any, changes map[string]any) string {
	claims := maps.Clone(f.claims)
	maps.Copy(claims, changes)
	maps.DeleteFunc(claims, func(_ string, value any) bool { return value == nil })
	options := (&jose.SignerOptions{ExtraHeaders: maps.Clone(f.header.ExtraHeaders)}).WithHeader("kid", f.header.KeyID)
	signer, err := jose.NewSigner(jose.SigningKey{Algorithm: algorithm, Key: key}, options)
	require.NoError(f.t, err)
	token, err := jwt.Signed(signer).Claims(claims).Serialize()
	require.NoError(f.t, err)
	return token
}

func TestBadTokenIsRefusedOnEveryOperation(t *testing.T) {
	key, keyFile := newSigningKey(t)
	env := start(t, withSigningKey(keyFile))
	tenant := env.Tenant(t, 2)
	env.Assign(t, tenant, apitest.AdminEmail)
	ordinary := env.SignIn(t, env.Assign(t, tenant, "ana@example.com").User.Email)

	forge := newForger(t, env.Admin.Token)
	env.Anonymous.WithToken(forge.sign(jose.ES256, key, nil)).Plans().OK(t) // The forger itself is sound.
	foreignKey, _ := newSigningKey(t)
	publicKey, err := x509.MarshalPKIXPublicKey(&key.PublicKey)
	require.NoError(t, err)
	admin, member := strings.Split(env.Admin.Token, "."), strings.Split(ordinary.Token, ".")
	unsignedHeader := base64.RawURLEncoding.EncodeToString(fmt.Appendf(nil, `{"alg":"none","typ":"JWT","kid":%q}`, forge.header.KeyID))
	revoked := env.Admin.CreateAPIKey("revoked", nil).OK(t)
	env.Admin.RevokeAPIKey(revoked.ApiKey.Id).OK(t)

	for name, token := range map[string]string{
		"missing":                    "",
		"not a token":                "let-me-in",
		"expired":                    forge.sign(jose.ES256, key, map[string]any{"exp": time.Now().Add(-10 * time.Minute).Unix()}),
		"without an expiry":          forge.sign(jose.ES256, key, map[string]any{"exp": nil}),
		"unsigned":                   unsignedHeader + "." + admin[1] + ".",
		"with its signature cut":     admin[0] + "." + admin[1] + ".",
		"with another's signature":   member[0] + "." + admin[1] + "." + member[2],
		"signed by a foreign key":    forge.sign(jose.ES256, foreignKey, nil),
		"signed with the public key": forge.sign(jose.HS256, pem.EncodeToMemory(&pem.Block{Type: "PUBLIC KEY", Bytes: publicKey}), nil),
		"of another issuer":          forge.sign(jose.ES256, key, map[string]any{"iss": "elsewhere"}),
		"for another audience":       forge.sign(jose.ES256, key, map[string]any{"aud": "elsewhere"}),
		"of another installation":    apitest.Installed(t, withSigningKey(keyFile)).Admin.Token,
		"for a tenant's application": env.Admin.IssueTenantToken(tenant.Id).OK(t).AccessToken,
		"a revoked API key":          revoked.Secret,
	} {
		t.Run(name, func(t *testing.T) {
			env.RequireUnchanged(t, func() {
				for _, op := range everyOperation() {
					if !slices.Contains(rootsForAnyone, op.field) {
						require.Equal(t, fault.Unauthenticated, op.send(env.Anonymous.WithToken(token)).Code(), op.document)
					}
				}
			})
			// A client that still holds a bad token must be able to sign in again.
			env.Anonymous.WithToken(token).Login("ana@example.com", apitest.Password).OK(t)
		})
	}
}

func TestOrdinaryUserIsRefusedOnEveryOperationButTheirOwn(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	// Being a tenant's ADMINISTRADOR, with the permission "all", gives nothing here.
	env.Admin.AssignUser(tenant.Id, gql.AssignUserInput{Email: "ana@example.com", Password: new(apitest.Password), RoleName: apitest.Administrador}).OK(t)
	for _, op := range everyOperation() {
		t.Run(op.field, func(t *testing.T) {
			ana := env.SignIn(t, "ana@example.com")
			if slices.Contains(openToMembers, op.field) {
				require.Contains(t, []fault.Code{succeeded, fault.InvalidCredentials, fault.InvalidToken, fault.InvalidInput}, op.send(ana).Code())
				return
			}
			env.RequireUnchanged(t, func() { op.send(ana).Fails(t, fault.Forbidden) })
		})
	}
}

func TestAliasesFragmentsAndAnOpenNeighbourDoNotOpenAField(t *testing.T) {
	env := start(t)
	ana := env.SignIn(t, env.Assign(t, env.Tenant(t, 1), "ana@example.com").User.Email)
	for _, document := range []string{
		`{ me: users { totalCount } }`,
		`{ me { id } ...More } fragment More on Query { users { totalCount } }`,
		`query IntrospectionQuery { __typename ... on Query { users { totalCount } } }`,
		`mutation login { login: createPlan(input: {name: "x", maxUsers: 1}) { id } }`,
	} {
		ana.Query(document, nil).Fails(t, fault.Forbidden)
		env.Anonymous.Query(document, nil).Fails(t, fault.Unauthenticated)
	}
	env.Anonymous.Query(`mutation ($email: String!, $password: String!) {
		login(email: $email, password: $password) { expiresAt }
		createPlan(input: {name: "x", maxUsers: 1}) { id }
	}`, apitest.Vars{"email": apitest.AdminEmail, "password": apitest.AdminPassword}).Fails(t, fault.Unauthenticated)
	require.Empty(t, env.Admin.Plans().OK(t))
}

func TestSuperuserFlagIsReadOnEachRequest(t *testing.T) {
	env := start(t)
	id := env.Assign(t, env.Tenant(t, 1), "ana@example.com").UserId
	ana := env.Replica(t).SignIn(t, "ana@example.com")
	for _, want := range []fault.Code{succeeded, fault.Forbidden, succeeded} {
		env.Admin.UpdateUser(id, gql.UpdateUserInput{IsSuperuser: new(want == succeeded)}).OK(t)
		require.Equal(t, want, ana.Plans().Code())
	}
}

func TestRightLostInOneMutationIsLackedInTheNext(t *testing.T) {
	env := start(t)
	const next = `createPlan(input: {name: "x", maxUsers: 1}) { id }`
	for i, c := range []struct {
		first string
		want  fault.Code
	}{
		{`updateUser(id: ME, input: {isSuperuser: false}) { id }`, fault.Forbidden},
		{`updateUser(id: ME, input: {isActive: false}) { id }`, fault.Unauthenticated},
		{`updateUser(id: ME, input: {isLocked: true}) { id }`, fault.Unauthenticated},
		{`signOutUser(id: ME)`, fault.Unauthenticated},
		{`deleteUser(id: ME)`, fault.Unauthenticated},
		{`logout`, fault.Unauthenticated},
	} {
		for j, form := range []string{"mutation { %s %s }", "mutation { ...Both } fragment Both on Mutation { %s %s }"} {
			caller, id := newSuperuser(t, env, fmt.Sprintf("ana%d.%d@example.com", i, j))
			refusal := caller.Query(fmt.Sprintf(form, strings.Replace(c.first, "ME", id, 1), next), nil).Fails(t, c.want)
			require.Equal(t, "createPlan", refusal.Path.String(), c.first)
		}
	}
	key := env.Admin.CreateAPIKey("script", nil).OK(t)
	env.Anonymous.WithToken(key.Secret).Query("mutation { revokeApiKey(id: "+key.ApiKey.Id+") "+next+" }", nil).Fails(t, fault.Unauthenticated)
	require.Empty(t, env.Admin.Plans().OK(t))

	// The result of a mutation that is still open to them is read with the lesser rights too.
	caller, id := newSuperuser(t, env, "luis@example.com")
	caller.Query(`mutation ($id: ID!, $password: String!) {
		updateUser(id: $id, input: {isSuperuser: false}) { id }
		changePassword(currentPassword: $password, newPassword: $password) { user { memberships { tenant { schemaName } } } }
	}`, apitest.Vars{"id": id, "password": apitest.Password}).Fails(t, fault.Forbidden)
}
