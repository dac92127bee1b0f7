package roster

import (
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"example.com/tenantd/internal/base/sheet"
)

// The fields that a column can be read as. A [Problem] names them too.
const (
	ColumnEmail         = "email"
	ColumnFullName      = "full_name"
	ColumnFirstName     = "first_name"
	ColumnLastName      = "last_name"
	ColumnRoleName      = "role_name"
	ColumnPassword      = "password"
	ColumnPasswordHash  = "password_hash"
	ColumnHashScheme    = "hash_scheme"
	ColumnIsActive      = "is_active"
	ColumnIsInactive    = "is_inactive"
	ColumnInactiveSince = "inactive_since"
	ColumnInactiveUntil = "inactive_until"
)

var fields = []string{
	ColumnEmail, ColumnFullName, ColumnFirstName, ColumnLastName, ColumnRoleName, ColumnPassword, ColumnPasswordHash,
	ColumnHashScheme, ColumnIsActive, ColumnIsInactive, ColumnInactiveSince, ColumnInactiveUntil,
}

// rank orders the columns of one field.
type rank int

const (
	chosen     rank = iota // by the caller
	overriding             // wins over the usual column where it has a value
	usual
	secondary  // fills the usual column's gaps, or follows it in a name
	lastResort // read only when the field has no other column
)

// meaning is how a heading is read. The zero value is that of an unknown one.
type meaning struct {
	field string
	rank  rank
}

// headings has each known heading as [headingKey] spells it: those that people type, in English and
// Spanish, and those of Google Workspace, Entra ID, Okta, Clerk, Auth0, Supabase and Slack.
var headings = byWord(map[meaning]string{
	{ColumnEmail, usual}: `email mail emailaddress primaryemail primaryemailaddress useremail
		correo correoelectronico direcciondecorreo direcciondecorreoelectronico`,
	{ColumnEmail, secondary}:  `userprincipalname upn usernameuserprincipalname userprincipalnameuserprincipalname`,
	{ColumnEmail, lastResort}: `login username usuario nombredeusuario`,

	{ColumnFullName, usual}: `fullname name realname employeename namedisplayname
		nombre nombrecompleto nombreyapellido nombreyapellidos nombresyapellidos
		apellidoynombre apellidosynombre apellidosynombres`,
	{ColumnFullName, secondary}:  `displayname nombreparamostrar`,
	{ColumnFullName, lastResort}: metadataHeading,
	{ColumnFirstName, usual}:     `firstname givenname forename firstnamegivenname nombres primernombre nombredepila`,
	{ColumnFirstName, secondary}: `middlename middlenames middleinitial segundonombre`,
	{ColumnLastName, usual}: `lastname surname familyname lastnamesurname apellido apellidos
		apellidopaterno appaterno paterno primerapellido 1erapellido apellido1`,
	{ColumnLastName, secondary}: `apellidomaterno apmaterno materno segundoapellido 2oapellido 2doapellido apellido2`,

	{ColumnRoleName, usual}:     `rolename role userrole rol`,
	{ColumnPassword, usual}:     `password initialpassword initialpasswordpasswordprofile contrasena`,
	{ColumnPasswordHash, usual}: `passwordhash hashedpassword passworddigest encryptedpassword`,
	{ColumnHashScheme, usual}:   `hashscheme passwordhashfunction ` + clerkSchemeHeading,

	{ColumnIsActive, overriding}: `newstatus`,
	{ColumnIsActive, usual}:      `isactive active enabled isenabled accountenabled activo activa habilitado vigente`,
	{ColumnIsActive, secondary}:  `status userstatus accountstatus estado estatus`,
	{ColumnIsInactive, usual}: `isinactive inactive disabled isdisabled deactivated suspended issuspended archived blocked isblocked
		banned deleted isdeleted blockcredential blocksignin blocksigninyesnoaccountenabled inactivo bloqueado suspendido deshabilitado`,
	{ColumnInactiveSince, usual}: `inactivesince deletedat deactivatedat`,
	{ColumnInactiveUntil, usual}: `inactiveuntil banneduntil`,
})

const (
	metadataHeading    = "rawusermetadata" // Supabase keeps names in this JSON object.
	clerkSchemeHeading = "passwordhasher"
)

// byWord turns lists of words inside out.
func byWord[T comparable](lists map[T]string) map[string]T {
	values := map[string]T{}
	for value, list := range lists {
		for word := range strings.FieldsSeq(list) {
			values[word] = value
		}
	}
	return values
}

func wordSet(list string) map[string]bool { return byWord(map[bool]string{true: list}) }

// fold drops case, accents, spaces and punctuation.
func fold(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFKD.String(s))
}

// headingNote matches what exports and templates write around a heading.
var headingNote = regexp.MustCompile(`(?i)^(user|profile)\.|\] required$|` +
	`[\[(](required|optional|read only|upload only|obligatorio|opcional|yes/no|y/n|s[ií]/no|s/n)[\])]$`)

// workEmail matches the ways to say that an email is the one for work.
var workEmail = regexp.MustCompile(`^((work|company|corporate|business)e?mail(address)?|` +
	`(e?mail|correo(electronico)?)(institucional|corporativo|laboral|(de|dela)?empresa|(de|del)?trabajo))$`)

const maxHeading = 100

// headingKey returns a heading as it is looked up, or "" for a cell that cannot be one.
func headingKey(heading string) string {
	if heading = sheet.Trim(heading); len(heading) > maxHeading || strings.Contains(heading, "@") {
		return ""
	}
	return workEmail.ReplaceAllString(fold(headingNote.ReplaceAllString(heading, "")), ColumnEmail)
}
