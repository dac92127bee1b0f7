package adoption

import (
	"context"
	"maps"
	"slices"
	"strings"

	"example.com/tenantd/ent"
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
	m.settle(found)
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
		notes.add(RecordSkipped, "", "The old account %s is left out: it has no valid email.", old.ID)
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
	m.newAccounts = append(m.newAccounts, old)

	if old.account = m.accounts[email]; old.account != nil {
		notes.add(RecordChanged, email, "The old account %s joins the one that has its email, %s.", old.ID, email)
		if old.account.superuser != superuser && (superuser || old.account.stored == nil) {
			old.account.superuser = false
			notes.add(RecordChanged, email, "%s is no superuser, since only one of the accounts with that email was.", email)
		}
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

// writeGlobals stores the layout, and the old plans and accounts that are new.
func (m *move) writeGlobals(ctx context.Context, tx *ent.Tx) error {
	if err := changeLayout(ctx, tx, m.layout); err != nil {
		return err
	}
	for _, space := range []*idSpace{&m.ids.plans, &m.ids.tenants, &m.ids.accounts, &m.ids.assignments} {
		if err := space.reserve(ctx, tx); err != nil {
			return err
		}
	}
	newIDs := map[string]int{}
	for _, old := range m.old.plans {
		if !old.isNew {
			continue
		}
		create := tx.Plan.Create().SetName(old.plan.Name).SetNillableDescription(old.plan.Description).SetMaxUsers(old.plan.MaxUsers)
		if old.plan.ID != 0 {
			create.SetID(old.plan.ID)
		}
		created, err := create.Save(ctx)
		if err != nil {
			return err
		}
		old.plan.ID, newIDs[planKey(old.ID)] = created.ID, created.ID
	}

	accounts := map[*account]bool{}
	for _, old := range m.newAccounts {
		accounts[old.account] = true
	}
	if err := writeAccounts(ctx, tx, slices.Collect(maps.Keys(accounts))); err != nil {
		return err
	}
	for _, old := range m.newAccounts {
		newIDs[accountKey(old.ID)] = old.account.id
	}
	return remember(ctx, tx, newIDs)
}

// keepAccounts notes that the old accounts have been written.
func (m *move) keepAccounts() {
	for _, old := range m.newAccounts {
		*old.account = *old.account.asStored()
	}
}
