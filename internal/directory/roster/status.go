package roster

import (
	"strings"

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
			former formeremployee exemployee left resigned retired dismissed offboarded discarded
			inactivo inactiva desactivado desactivada deshabilitado deshabilitada inhabilitado inhabilitada suspendido suspendida
			bloqueado bloqueada archivado archivada eliminado eliminada desvinculado desvinculada novigente baja debaja dadodebaja dadadebaja
			retirado retirada despedido despedida finiquitado finiquitada cesado cesada exempleado exempleada`,
	})
	// switchedOff are the inactive states that may be said of a setting as well as of a person.
	switchedOff = wordSet(`inactive disabled deactivated inactivo inactiva desactivado desactivada deshabilitado deshabilitada`)
	// slackMembers are the kinds of account that Slack gives as the status of all who are not deactivated.
	slackMembers = wordSet(`member fullmember regularmember admin workspaceadmin orgadmin owner workspaceowner orgowner
		primaryowner workspaceprimaryowner primaryworkspaceowner guest singlechannelguest multichannelguest`)
)

// deactivates reports whether a field can only take away: that someone is not blocked, deleted or banned
// says nothing of why else they may be inactive. A file may have many such columns.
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

func (p *parser) hasBotStatus(row sheet.Row) bool {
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
			read := p.statusByDate
			switch field {
			case ColumnIsActive:
				read = p.statusByWord
			case ColumnIsInactive:
				read = p.statusByNegativeWord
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
		p.rowWarnings.add(row.Line, ColumnIsActive,
			"The status is empty, below an inactive one. A member's stays as it is, and a new member is active.")
	}
}

func (p *parser) statusByWord(row sheet.Row, c *column, value string) *bool {
	if truth, known := truths[strings.ToLower(value)]; known {
		return &truth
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

// statusByNegativeWord refuses a word that may be said of the heading: under Blocked, Active and Disabled
// may describe the person or the block.
func (p *parser) statusByNegativeWord(row sheet.Row, c *column, value string) *bool {
	truth, isTruth := truths[strings.ToLower(value)]
	switch word := fold(value); {
	case truth, saysInactive(value) && (!switchedOff[word] || word == c.key):
		return new(false)
	case !isTruth:
		p.refuse(row, c.field, "Write yes or no in the column %s, where yes deactivates. If it holds the person's status, choose to read it as is_active.",
			quote(c.heading))
	}
	return nil
}
