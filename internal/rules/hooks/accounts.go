package hooks

import (
	"context"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/base/text"
)

func normalizeAccount(_ context.Context, m *ent.SaasUserMutation) error {
	if input, ok := m.Email(); ok {
		email, err := text.Email(input)
		if err != nil {
			return err
		}
		m.SetEmail(email)
		m.SetEmailKey(text.Key(email))
	}
	if input, ok := m.FullName(); ok || m.FullNameCleared() {
		name, err := text.OptionalName("fullName", input)
		if err != nil {
			return err
		}
		if name == "" || m.FullNameCleared() {
			name = ""
			m.ClearFullName()
		} else {
			m.SetFullName(name)
		}
		m.SetNameKey(text.Key(name))
	}
	return nil
}
