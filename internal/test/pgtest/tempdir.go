package pgtest

import (
	"errors"
	"os"
	"os/exec"
	"syscall"
)

// TempDir makes a folder that outlasts single tests. It goes when remove is called, or else a few
// seconds after this process ends, however it ends.
func TempDir(prefix string) (dir string, remove func() error, err error) {
	return tempDirIn("", prefix)
}

// throwawayDir is a [TempDir] in memory, if there is plenty and TMPDIR names no place. On a disk, the files of hundreds of databases
// would hold up each test that waits for an fsync.
func throwawayDir() (dir string, remove func() error, err error) {
	const memory, plenty = "/dev/shm", 4 << 30
	var parent string
	var space syscall.Statfs_t
	if os.Getenv("TMPDIR") == "" && syscall.Statfs(memory, &space) == nil && float64(space.Bavail)*float64(space.Bsize) >= plenty {
		parent = memory
	}
	return tempDirIn(parent, "tenantd-test-")
}

func tempDirIn(parent, prefix string) (dir string, remove func() error, err error) {
	if dir, err = os.MkdirTemp(parent, prefix); err != nil {
		return "", nil, err
	}
	// A panic, a timeout or Ctrl-C runs no clean-up, but it does close this shell's input. The
	// pause lets a server in the folder shut down first.
	cleaner := exec.Command("/bin/sh", "-c", `read -r _; sleep 5; rm -rf "$1"`, "tenantd-cleaner", dir) //nolint:gosec // A fixed script.
	cleaner.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	if _, err = cleaner.StdinPipe(); err == nil {
		err = cleaner.Start()
	}
	if err != nil {
		return "", nil, errors.Join(err, os.Remove(dir))
	}
	return dir, func() error {
		_ = cleaner.Process.Kill()
		_ = cleaner.Wait()
		return os.RemoveAll(dir)
	}, nil
}
