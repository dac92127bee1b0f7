package mirror

import (
	"context"

	"example.com/tenantd/internal/base/text"
	"example.com/tenantd/internal/db/tenantschema"
)

// writes are the statements that bring a table from what it holds to what it should.
type writes struct {
	// release are other accounts' rows that have a wanted email. link are the application's own rows
	// that have one, each with the account that it is to belong to.
	release, link []tenantschema.MatchingRow
	// update have a row, linked are about to be given one by link, and insert need a new one.
	update, linked, insert []tenantschema.User
}

func planWrites(users []tenantschema.User, matches []tenantschema.MatchingRow) writes {
	hasRow := map[int]bool{}
	linked := map[string]tenantschema.MatchingRow{}
	unlinked := map[string]tenantschema.MatchingRow{} // By the normal form of the email.
	for _, match := range matches {
		if match.AccountID != 0 {
			hasRow[match.AccountID], linked[match.Email] = true, match
			continue
		}
		// Of several spellings, the normal one wins, since a unique index would let no other row take it.
		email, _ := text.Email(match.Email)
		if first, seen := unlinked[email]; !seen || (match.Email == email && first.Email != email) {
			unlinked[email] = match
		}
	}

	var w writes
	for _, user := range users {
		// Accounts have unique emails, so another account's row can only have this one left over.
		if match, ok := linked[user.Email]; ok && match.AccountID != user.AccountID {
			w.release = append(w.release, match)
		}
		switch row, linkable := unlinked[user.Email]; {
		case hasRow[user.AccountID]:
			w.update = append(w.update, user)
		case linkable:
			row.AccountID = user.AccountID
			w.link, w.linked = append(w.link, row), append(w.linked, user)
		default:
			w.insert = append(w.insert, user)
		}
	}
	return w
}

func (w writes) apply(ctx context.Context, schema *tenantschema.Schema, role tenantschema.RoleWrite) error {
	if err := schema.ReleaseEmails(ctx, w.release); err != nil {
		return err
	}
	if err := schema.LinkUsers(ctx, w.link); err != nil {
		return err
	}
	if err := schema.UpdateUsers(ctx, w.update, role); err != nil {
		return err
	}
	if role == tenantschema.SkipRole {
		role = tenantschema.EnsureRole // A row that has only now been linked has yet to get its role.
	}
	if err := schema.UpdateUsers(ctx, w.linked, role); err != nil {
		return err
	}
	return schema.InsertUsers(ctx, w.insert)
}
