package roster

import (
	"cmp"
	"regexp"
	"strings"
	"time"

	"example.com/tenantd/internal/base/sheet"
)

var (
	// truths are the answers to a heading's question, in lower case.
	truths = byWord(map[bool]string{
		true:  "true t yes y on 1 1.0 1,0 1.00 1,00 verdadero v sí si\u0301 si s",
		false: "false f no n off 0 0.0 0,0 0.00 0,00 falso",
	})
	// states say whether someone is active, whatever the heading asks. They are spelt as by [fold].
	// Someone whom Okta has locked out, or asks for a new password, is still on the staff.
	states = byWord(map[bool]string{
		true: `active enabled activated provisioned pendinguseraction recovery passwordreset passwordexpired lockedout
			activo activa activado activada habilitado habilitada vigente alta dealta`,
		false: `inactive disabled deactivated suspended archived blocked banned deleted terminated deprovisioned staged
			inactivo inactiva desactivado desactivada deshabilitado deshabilitada inhabilitado inhabilitada suspendido suspendida
			bloqueado bloqueada archivado archivada eliminado eliminada desvinculado desvinculada novigente baja debaja`,
	})
	// slackMembers are the kinds of account that Slack gives as the status of all who are not deactivated.
	slackMembers = wordSet(`member fullmember regularmember admin workspaceadmin orgadmin owner workspaceowner orgowner
		primaryowner workspaceprimaryowner primaryworkspaceowner guest singlechannelguest multichannelguest`)
)

// deactivates reports whether a field can only take away: a file may have many such columns.
func deactivates(field string) bool {
	return field == ColumnIsInactive || field == ColumnInactiveSince || field == ColumnInactiveUntil
}

func saysInactive(cell string) bool {
	const longest = 20
	if len(cell) > longest {
		return false
	}
	active, known := states[fold(cell)]
	return known && !active
}

func (p *parser) isBot(row sheet.Row) bool {
	columns := p.columns[ColumnIsActive]
	return len(columns) == 1 && columns[0].key == "status" && strings.EqualFold(p.text(row, columns[0]), "bot")
}

// isActive returns what a row says of its person's status. Where its columns differ, inactive wins.
func (p *parser) isActive(row sheet.Row) (isActive *bool) {
	overridden := false
	for _, field := range []string{ColumnIsActive, ColumnIsInactive, ColumnInactiveSince, ColumnInactiveUntil} {
		for _, c := range p.columns[field] {
			value := strings.TrimPrefix(p.text(row, c), "'")
			if value == "" || databaseMarks[value] || (overridden && field == ColumnIsActive) {
				continue
			}
			read := p.statusByWord
			if field == ColumnInactiveSince || field == ColumnInactiveUntil {
				read = p.statusByDate
			}
			if active := read(row, c, value); active != nil && (isActive == nil || *isActive) {
				isActive = active
			}
			overridden = overridden || c.rank == overriding
		}
	}
	return isActive
}

// checkGapInStatus warns of what a merged "no" becomes in CSV, which keeps it in the first row alone.
func (p *parser) checkGapInStatus(row sheet.Row, entry Entry) {
	if entry.IsActive != nil || len(p.Entries) == 0 || len(p.columns[ColumnIsActive]) == 0 {
		return
	}
	if above := p.Entries[len(p.Entries)-1].IsActive; above != nil && !*above {
		p.warnings.add(row.Line, ColumnIsActive,
			"The status is empty, below an inactive one. A member's stays as it is, and a new member is active.")
	}
}

func (p *parser) statusByWord(row sheet.Row, c *column, value string) *bool {
	if truth, known := truths[strings.ToLower(value)]; known {
		return new(truth == (c.field == ColumnIsActive))
	}
	word := fold(value)
	if active, known := states[word]; known {
		return &active
	}
	if c.key == "status" && slackMembers[word] {
		return new(true)
	}
	p.refuse(row, c.field, "Write true or false, yes or no, sí or no, 1 or 0, or active or inactive in the column %s. Skip it if it is no status.",
		quote(c.heading))
	return nil
}

// isoTime matches a date, perhaps with a time and a zone, as RFC 3339 and PostgreSQL write them.
var isoTime = regexp.MustCompile(`^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:\.\d+)? ?(?:Z|UTC|([-+]\d\d):?(\d\d)?)?)?$`)

// statusByDate never activates: a ban that has ended says nothing of why else someone may be inactive.
func (p *parser) statusByDate(row sheet.Row, c *column, value string) *bool {
	if value == "infinity" {
		value = "9999-12-31"
	}
	moment, ok := parseTime(value)
	if !ok {
		p.refuse(row, c.field, "Write a date such as 2030-01-31 in the column %s, with the year first.", quote(c.heading))
		return nil
	}
	if time.Now().Before(moment) == (c.field == ColumnInactiveUntil) {
		return new(false)
	}
	return nil
}

// parseTime takes a time without a zone as UTC.
func parseTime(value string) (time.Time, bool) {
	m := isoTime.FindStringSubmatch(value)
	if m == nil {
		return time.Time{}, false
	}
	moment, err := time.Parse(time.RFC3339,
		m[1]+"T"+cmp.Or(m[2], "00:00")+cmp.Or(m[3], ":00")+cmp.Or(m[4], "+00")+":"+cmp.Or(m[5], "00"))
	return moment, err == nil
}
