package cli

import "example.com/tenantd/graph"

type schemaCommand struct{}

func (schemaCommand) Run(terminal Terminal) error {
	graph.WriteSDL(terminal.Out)
	return nil
}
