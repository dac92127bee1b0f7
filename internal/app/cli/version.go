package cli

import (
	"runtime"
	"runtime/debug"
)

// release is set by the linker in `make dist`.
var release string

// version is the release, or else what the go command recorded of the module.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && release == "" {
		return info.Main.Version
	}
	return release
}

type versionCommand struct{}

func (versionCommand) Run(terminal Terminal) error {
	terminal.printf("tenantd %s (%s, %s/%s)\n", version(), runtime.Version(), runtime.GOOS, runtime.GOARCH)
	return nil
}
