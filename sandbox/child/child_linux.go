// Package child ties the programs that `dev` starts to its own life.
package child

import "syscall"

// StopWithParent has the kernel interrupt a program even if we are killed outright.
func StopWithParent(attr *syscall.SysProcAttr) { attr.Pdeathsig = syscall.SIGINT }
