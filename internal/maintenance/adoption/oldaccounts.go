package adoption

import (
	"context"
	"slices"
	"strings"

	"example.com/tenantd/ent/saasuser"
	"example.com/tenantd/internal/base/password"
	"example.com/tenantd/internal/base/text"
	"example.com/tenantd/internal/db/postgres"
)

// prepareAccounts gives each old account the one that it is to be, or to join.
func (m *move) prepareAccounts(ctx context.Context, adopted map[string]int) error {
	var ids []int
	var emails []string
	for _, old := range m.old.accounts {
		if id, done := adopted[accountKey(old.ID)]; done {
			ids = append(ids, id)
		} else if email, err := text.Email(old.Email); err == nil {
			emails = append(emails, email)
		}
	}
	byID, err := m.loadAccounts(ctx, m.Store.Client, saasuser.Or(withEmails(emails), postgres.AnyOf(saasuser.FieldID, ids)))
	if err != nil {
		return err
	}
	found := passwords{}
	for _, old := range m.old.accounts {
		if id, done := adopted[accountKey(old.ID)]; done {
			old.account, old.active = byID[id], old.IsActive.or(true, &Notes{}, "", "")
		} else {
			m.prepareAccount(old, found)
		}
	}
	m.chooseHashes(found)
	for email, hash := range m.hashes {
		if m.accounts[email].hash = hash; hash == "" {
			m.report.Notes.add(NoPassword, email, "%s has no password, and cannot sign in until they are given one.", email)
		}
	}
	slices.SortStableFunc(m.report.Notes, func(a, b Note) int { return strings.Compare(a.Email, b.Email) })
	return nil
}

func (m *move) prepareAccount(old *oldAccount, found passwords) {
	notes := &m.report.Notes
	email, err := text.Email(old.Email)
	if err != nil {
		kind := map[bool]string{false: "account", true: "superuser"}[old.IsSuperuser.value]
		notes.add(RecordSkipped, "", "The old %s %s is left out: %.80q is no valid email.", kind, old.ID, old.Email)
		return
	}
	if email != old.Email {
		notes.add(RecordChanged, email, "The email %q is now spelled %s.", old.Email, email)
	}
	hash := strings.TrimSpace(old.PasswordHash)
	if err := password.CheckHash(hash); err != nil && hash != "" {
		notes.add(PasswordReplaced, email, "The password of %s cannot be brought. %s", email, err)
		hash = ""
	}
	found.add(m.layout, email, hash, "old account "+string(old.ID))
	old.active = old.IsActive.or(true, notes, email, "is_active of the account "+email)
	superuser := old.IsSuperuser.or(false, notes, email, "")
	m.newAccounts, old.isNew = append(m.newAccounts, old), true

	if old.account = m.accounts[email]; old.account != nil {
		m.join(old, superuser)
		return
	}
	name := tidyName(old.FullName)
	if name != strings.TrimSpace(old.FullName) {
		notes.add(RecordChanged, email, "The name of %s is read as %q.", email, name)
	}
	old.account = &account{
		id: m.keepID(&m.ids.accounts, old.ID, notes, email), email: email, name: name, active: old.active, superuser: superuser,
		createdAt: old.CreatedAt.Time, updatedAt: old.UpdatedAt.Time,
	}
	m.accounts[email] = old.account
	m.report.Accounts++
}

// join is for an old account whose email already has one. An account in tenantd stays as it is. One that
// is made of several old ones is active if any was, and a superuser only if all were.
func (m *move) join(old *oldAccount, superuser bool) {
	notes, joined := &m.report.Notes, old.account
	joined.active = joined.active || (joined.stored == nil && old.active)
	notes.add(RecordChanged, joined.email, "The old account %s (%q) joins the one that has its email, %s (%q, %s).",
		old.ID, tidyName(old.FullName), joined.email, joined.name, map[bool]string{true: "active", false: "inactive"}[joined.active])
	if joined.superuser != superuser && (superuser || joined.stored == nil) {
		joined.superuser = false
		notes.add(RecordChanged, joined.email, "%s is no superuser, since only one of the accounts with that email was.", joined.email)
	}
}
