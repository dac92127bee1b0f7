package hooks

import (
	"context"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/base/text"
)

func normalizePlan(_ context.Context, m *ent.PlanMutation) error {
	if input, ok := m.Name(); ok {
		name, err := text.Name("name", input)
		if err != nil {
			return err
		}
		m.SetName(name)
	}
	if input, ok := m.Description(); ok {
		description, err := text.Description(input)
		if err != nil {
			return err
		}
		if m.SetDescription(description); description == "" {
			m.ClearDescription()
		}
	}
	return nil
}
