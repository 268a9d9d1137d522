package localdb

import "path/filepath"

// pathForServer returns a path to a file in the home that the server can open.
// Root's folders are often closed to other users, so an unprivileged server goes through its inherited file descriptor.
func (h *home) pathForServer(name string) string {
	if h.owner != nil {
		return filepath.Join("/proc/self/fd/3", name)
	}
	return filepath.Join(h.path, name)
}
