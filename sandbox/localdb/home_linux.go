package localdb

import (
	"path/filepath"
	"syscall"
)

// stopWithParent has the kernel shut the server down even if we are killed outright.
func stopWithParent(attr *syscall.SysProcAttr) { attr.Pdeathsig = syscall.SIGINT }

// pathForServer names a file in the home as the server can reach it. Root's folders
// are often closed to other users, so an unprivileged server goes in by its inherited handle.
func (h *home) pathForServer(name string) string {
	if h.owner != nil {
		return filepath.Join("/proc/self/fd/3", name)
	}
	return filepath.Join(h.path, name)
}
