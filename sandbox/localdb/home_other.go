//go:build !linux

package localdb

import (
	"path/filepath"
	"syscall"
)

// stopWithParent has no equivalent outside Linux: only Stop ends the server.
func stopWithParent(*syscall.SysProcAttr) {}

func (h *home) pathForServer(name string) string { return filepath.Join(h.path, name) }
