package password

import (
	"regexp"
	"strings"
)

const hexDigest = `([0-9a-f]{32}|[0-9a-f]{40}|[0-9a-f]{56}|[0-9a-f]{64}|[0-9a-f]{96}|[0-9a-f]{128})`

// unsupported are the schemes that tenantd knows by sight but does not verify, most of them because
// they are too quick to compute.
var unsupported = []struct {
	name    string
	pattern *regexp.Regexp
}{
	{"phpass", regexp.MustCompile(`^\$[PH]\$[./A-Za-z0-9]{31}$`)},
	{"WordPress bcrypt", regexp.MustCompile(`^\$wp\$2y\$`)},
	{"Drupal", regexp.MustCompile(`^U?\$S\$[./A-Za-z0-9]{52}$`)},
	{"MD5-crypt", regexp.MustCompile(`^\$(1|apr1)\$[^$]*\$[./A-Za-z0-9]{22}$`)},
	{"yescrypt", regexp.MustCompile(`^\$g?y\$[./A-Za-z0-9$]{40,}$`)},
	{"argon2d", regexp.MustCompile(`^\$argon2d\$`)},
	{"argon2 before version 1.3", regexp.MustCompile(`^(argon2)?\$argon2id?\$(v=16\$|m=)`)},
	{"Firebase scrypt", regexp.MustCompile(`^\$fb?scrypt\$`)},
	{"salted MD5 or SHA", regexp.MustCompile(`^(unsalted_)?(md5|sha1|sha256|sha512)\$[^$]*\$[0-9a-f]{32,}$`)},
	{"LDAP MD5 or SHA", regexp.MustCompile(`(?i)^\{S?(MD5|SHA(-?\d+)?)\}\S{20,}$`)},
	{"SCRAM", regexp.MustCompile(`^SCRAM-SHA-\d+\$`)},
	{"bare MD5 or SHA", regexp.MustCompile(`(?i)^(md5|\*|0x|\\x)?` + hexDigest + `(:\S+)?$`)},
}

func unsupportedScheme(hash string) string {
	for _, scheme := range unsupported {
		if scheme.pattern.MatchString(hash) {
			return scheme.name
		}
	}
	return ""
}

// hashShape matches the name of a scheme followed by its data, also where the rest is damaged.
var hashShape = regexp.MustCompile(`(?i)^(` + strings.Join([]string{
	`\$(2[abxy]?\$\d\d|argon2\w*|pbkdf2[\w-]*|scrypt|bcrypt[\w-]*)\$\S{6,}`,
	`\$[\w-]{1,20}\$\S*[+./a-z0-9]{20,}\S*`,
	`(pbkdf2\w*|argon2\w*|bcrypt\w*|scrypt|crypt)[$:]\S{20,}`,
	`\{[\w@.-]{3,30}\}\S{20,}`,
	`AQAAAA[+/a-z0-9=]{30,}`,
	`(\\x|0x)([0-9a-f]{2}){16,}`, // bytes, as database clients show them
	`JDJ[hi5]JD[+/a-z0-9=]{74}`,  // bcrypt in base64
}, "|") + `)$`)

// bareDigest is 16, 20, 28, 32, 48 or 64 bytes in hex, or in base64 where that ends in padding.
var bareDigest = regexp.MustCompile(`(?i)^(` + hexDigest + `|([+/a-z0-9]{22}=|[+/a-z0-9]{27}|[+/a-z0-9]{38}=|[+/a-z0-9]{43}|[+/a-z0-9]{86}=)=)$`)

// pythonBytes is how Python prints bytes.
var pythonBytes = regexp.MustCompile(`^b'(.+)'$`)

// LooksLikeHash reports whether a text has the shape of a hash of any scheme, supported or not, whole or not.
func LooksLikeHash(text string) bool {
	if match := pythonBytes.FindStringSubmatch(text); match != nil {
		text = match[1]
	}
	_, err := parse(text)
	return err == nil || unsupportedScheme(text) != "" || hashShape.MatchString(text) || MayBeRandom(text)
}

// MayBeRandom reports whether a text that [LooksLikeHash] may as well be a generated password: it is bare
// hex or base64, and names no scheme.
func MayBeRandom(text string) bool { return bareDigest.MatchString(text) }
