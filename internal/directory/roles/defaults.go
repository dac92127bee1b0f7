package roles

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"example.com/tenantd/internal/base/text"
	"example.com/tenantd/internal/db/tenantschema"
)

// Defaults returns the roles for new tenants: those in a JSON file, or the built-in ones if path is empty.
func Defaults(path string) ([]Role, error) {
	if path == "" {
		return []Role{
			{Name: "ADMINISTRADOR", Description: new("Full access"), Permissions: []string{"all"}},
			{Name: "CAJERO", Description: new("Sales and the till"), Permissions: []string{"cash", "sales"}},
			{Name: "BODEGUERO", Description: new("Stock"), Permissions: []string{"inventory"}},
		}, nil
	}
	content, err := text.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read the default roles: %w", err)
	}
	roles, err := parseDefaults(content)
	if err != nil {
		return nil, fmt.Errorf("the default roles in %s are wrong: %w", path, err)
	}
	return roles, nil
}

func parseDefaults(content []byte) ([]Role, error) {
	const form = `write a list such as [{"name": "OWNER", "description": "Runs the shop", "permissions": ["all"]}]`
	var listed []Role
	decoder := json.NewDecoder(bytes.NewReader(content))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&listed); err != nil {
		return nil, fmt.Errorf("%w; %s", err, form)
	}
	if _, err := decoder.Token(); !errors.Is(err, io.EOF) || len(listed) == 0 {
		return nil, errors.New("expected one list of at least one role; " + form)
	}

	var roles tenantschema.Roles
	for i, role := range listed {
		role, err := normalize(role)
		if err != nil {
			return nil, fmt.Errorf("role %d: %w", i+1, err)
		}
		if roles.Find(role.Name) != nil {
			return nil, fmt.Errorf("the role %q is listed twice", role.Name)
		}
		roles = append(roles, role)
	}
	return roles, nil
}
