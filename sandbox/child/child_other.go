//go:build !linux

// Package child ties the programs that `dev` starts to its own life.
package child

import "syscall"

// StopWithParent has no equivalent outside Linux, where a program outlives a parent that is killed outright.
func StopWithParent(*syscall.SysProcAttr) {}
