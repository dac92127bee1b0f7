package adoption

import (
	"context"
	"maps"
	"slices"
	"strings"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/password"
	"example.com/tenantd/internal/db/layout"
	"example.com/tenantd/internal/db/tenantschema"
)

// Conflict is an email with different password hashes. Those may be different people, and making one
// account of them with either password would let one into the other's tenant.
type Conflict struct {
	Email string `json:"email"`
	// Places are the schemas and accounts that have the email.
	Places []string `json:"places"`
}

// passwords holds, by email, the hashes that have been found.
type passwords map[string]*sightings

type sightings struct{ hashes, places []string }

func (p passwords) add(l *layout.Layout, email, hash, place string) {
	seen := p[email]
	if seen == nil {
		seen = &sightings{}
		p[email] = seen
	}
	seen.places = append(seen.places, place)
	if !slices.ContainsFunc(seen.hashes, func(other string) bool { return sameHash(l, hash, other) }) {
		seen.hashes = append(seen.hashes, hash)
	}
}

// compareRowPasswords reads every pending schema before any is adopted, for a layout with no old accounts.
func (m *move) compareRowPasswords(ctx context.Context) error {
	found, emails := passwords{}, map[string]bool{}
	for i, old := range m.pending {
		m.progress("Reading tenants", i, len(m.pending))
		rows, err := m.readCredentials(ctx, old.SchemaName)
		if err != nil && !fault.Is(err, fault.SyncFailed) { // Adopting it will say why.
			return err
		}
		holders := map[string]int{}
		for _, row := range rows {
			holders[emailOf(row)]++
		}
		for _, row := range rows {
			email, hash := emailOf(row), hashOf(row)
			if emails[email] = true; email != "" && holders[email] == 1 && password.CheckHash(hash) == nil {
				found.add(m.layout, email, hash, old.SchemaName)
			}
		}
	}
	if _, err := m.loadAccounts(ctx, m.Store.Client, withEmails(slices.Collect(maps.Keys(emails)))); err != nil {
		return err
	}
	m.chooseHashes(found)
	return nil
}

func (m *move) readCredentials(ctx context.Context, schemaName string) (rows []tenantschema.Row, err error) {
	if !layout.IsIdentifier(schemaName) {
		return nil, nil
	}
	err = m.Store.InBulkTx(ctx, 0, func(tx *ent.Tx) error {
		schema := tenantschema.Of(tx, &ent.Tenant{SchemaName: schemaName})
		present, err := schema.Presence(ctx)
		if err == nil {
			rows, err = schema.Credentials(ctx, present)
		}
		return err
	})
	return rows, err
}

// chooseHashes decides each email's hash, and lists the conflicts. A reset spares a superuser, who could
// otherwise be locked out of the move itself, and who can reach every tenant anyway.
func (m *move) chooseHashes(found passwords) {
	m.hashes, m.compared = make(map[string]string, len(found)), found
	for email, seen := range found {
		hash := seen.hashes[0]
		known := m.accounts[email]
		if known != nil && known.stored != nil {
			hash = known.hash
			found.add(m.layout, email, hash, "an account in tenantd")
		} else {
			known = &account{}
		}
		if len(seen.hashes) > 1 {
			m.report.Conflicts = append(m.report.Conflicts, Conflict{email, seen.places})
			if !known.superuser {
				hash = ""
			}
		}
		m.hashes[email] = hash
	}
	slices.SortFunc(m.report.Conflicts, func(a, b Conflict) int { return strings.Compare(a.Email, b.Email) })
	for _, c := range m.report.Conflicts {
		outcome := "The account gets none; give it a new one."
		if m.hashes[c.Email] != "" {
			outcome = "The superuser's own is kept."
		}
		m.report.Notes.add(PasswordReplaced, c.Email, "%s has different passwords (%s). %s", c.Email, strings.Join(c.Places, ", "), outcome)
	}
}

// wasCompared reports whether the search for conflicts saw this hash.
func (r *run) wasCompared(l *layout.Layout, email, hash string) bool {
	seen := r.compared[email]
	return seen != nil && slices.ContainsFunc(seen.hashes, func(other string) bool { return sameHash(l, hash, other) })
}
