//go:build !linux

package localdb

import "path/filepath"

func (h *home) pathForServer(name string) string { return filepath.Join(h.path, name) }
