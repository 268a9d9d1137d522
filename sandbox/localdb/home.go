package localdb

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/user"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/child"
)

// lockTimeout covers a server that is still shutting down after its parent was killed.
const lockTimeout = 5 * time.Second

// home is the folder that holds the cluster, its password and its log.
type home struct {
	path string
	// handle is open and locked. The server inherits it, so the lock lasts until both have gone.
	handle *os.File
	// owner is the user who runs the server when we are root, since PostgreSQL refuses to run as root.
	owner *syscall.Credential
}

func openHome(ctx context.Context, dir string) (h *home, err error) {
	h = &home{}
	if h.path, err = filepath.Abs(dir); err != nil {
		return nil, err
	}
	if h.owner, err = unprivilegedUser(); err != nil {
		return nil, err
	}
	if err := errors.Join(os.MkdirAll(h.path, 0o700), h.chownToOwner(h.path)); err != nil {
		return nil, fmt.Errorf("prepare the database's folder: %w", err)
	}
	if h.handle, err = os.Open(h.path); err != nil {
		return nil, err
	}
	deadline := time.Now().Add(lockTimeout)
	for syscall.Flock(int(h.handle.Fd()), syscall.LOCK_EX|syscall.LOCK_NB) != nil {
		if time.Now().After(deadline) || ctx.Err() != nil {
			h.close()
			return nil, fmt.Errorf("%s is in use: stop the other LedgerIQ, or choose another folder with --data-dir",
				h.path)
		}
		time.Sleep(50 * time.Millisecond)
	}
	return h, nil
}

func unprivilegedUser() (owner *syscall.Credential, err error) {
	if os.Geteuid() != 0 {
		return owner, nil
	}
	osUser, err := user.Lookup("postgres")
	if err != nil {
		osUser, err = user.Lookup("nobody")
	}
	if err != nil {
		return nil, errors.New("PostgreSQL cannot run as root, and there is no postgres or nobody user to run it as")
	}
	uid, uidErr := strconv.ParseUint(osUser.Uid, 10, 32)
	gid, gidErr := strconv.ParseUint(osUser.Gid, 10, 32)
	return &syscall.Credential{Uid: uint32(uid), Gid: uint32(gid)}, errors.Join(uidErr, gidErr)
}

func (h *home) close() { _ = h.handle.Close() }

func (h *home) logPath() string { return filepath.Join(h.path, "server.log") }

func (h *home) chownToOwner(path string) error {
	if h.owner == nil {
		return nil
	}
	return os.Lchown(path, int(h.owner.Uid), int(h.owner.Gid))
}

// version is the major version that made the cluster, or zero if there is none yet.
func (h *home) version() int {
	text, _ := os.ReadFile(filepath.Join(h.path, "cluster", "PG_VERSION"))
	major, _ := strconv.Atoi(strings.TrimSpace(string(text)))
	return major
}

func (h *home) command(ctx context.Context, bin, program string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, filepath.Join(bin, program), args...)
	cmd.Dir = "/"
	// None of the caller's PG* variables may reach the server.
	cmd.Env = []string{"LC_ALL=C", "PATH=/usr/bin:/bin"}
	cmd.ExtraFiles = []*os.File{h.handle}
	// A separate process group keeps the terminal's Ctrl-C from stopping the server while we still need it.
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true, Credential: h.owner}
	child.StopWithParent(cmd.SysProcAttr)
	cmd.Cancel = func() error { return cmd.Process.Signal(os.Interrupt) }
	return cmd
}

// initialise creates the cluster unless there is one, and returns its password.
func (h *home) initialise(ctx context.Context, bin string, disposable bool) (string, error) {
	passwordPath := filepath.Join(h.path, "password")
	if h.version() != 0 {
		password, err := os.ReadFile(passwordPath)
		return string(password), err
	}

	// Built aside and then renamed, so that an interrupted first run leaves no half cluster.
	draft, password := filepath.Join(h.path, "cluster.new"), rand.Text()
	err := errors.Join(
		os.RemoveAll(draft),
		os.WriteFile(passwordPath, []byte(password), 0o600),
		h.chownToOwner(passwordPath),
	)
	if err != nil {
		return "", err
	}
	args := []string{
		"--pgdata", h.pathForServer("cluster.new"), "--pwfile", h.pathForServer("password"),
		"--username", "ledgeriq", "--auth", "scram-sha-256", "--encoding", "UTF8", "--locale", "C",
	}
	if disposable {
		args = append(args, "--no-sync")
	}
	if output, err := h.command(ctx, bin, "initdb", args...).CombinedOutput(); err != nil {
		return "", fmt.Errorf("create the database: %w\n%s", errors.Join(err, ctx.Err()), output)
	}
	return password, os.Rename(draft, filepath.Join(h.path, "cluster"))
}
