package localdb

import (
	"cmp"
	"context"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"
	"strings"

	embedded "github.com/fergusstrange/embedded-postgres/v2"
)

const (
	oldestVersion     = 15
	downloadedVersion = 17
)

var (
	packageFolders = []string{
		"/usr/lib/postgresql/*/bin", "/usr/pgsql-*/bin", "/usr/libexec/postgresql*", "/usr/local/pgsql/bin",
		"/opt/homebrew/opt/postgresql*/bin", "/usr/local/opt/postgresql*/bin",
		"/Applications/Postgres.app/Contents/Versions/*/bin",
	}
	downloads = map[int]embedded.PostgresVersion{
		15: embedded.V15,
		16: embedded.V16,
		17: embedded.V17,
		18: embedded.V18,
	}
	majorVersion = regexp.MustCompile(`\(PostgreSQL\) (\d+)`)
)

// findPrograms returns the folder with postgres and initdb. An existing cluster
// opens only with the major version that made it; with want zero, any recent one will do.
func findPrograms(ctx context.Context, want int) (string, error) {
	for _, dir := range installed(ctx) {
		if major := versionIn(ctx, dir); major >= oldestVersion && (want == 0 || major == want) {
			return dir, nil
		}
	}
	want = cmp.Or(want, downloadedVersion)
	dir, err := download(ctx, want)
	if err != nil {
		return "", fmt.Errorf(
			"no suitable PostgreSQL is installed, and downloading one failed; install PostgreSQL %d: %w", want, err)
	}
	return dir, nil
}

func installed(ctx context.Context) []string {
	var dirs []string
	if link, err := exec.LookPath("postgres"); err == nil {
		if program, err := filepath.EvalSymlinks(link); err == nil {
			dirs = append(dirs, filepath.Dir(program))
		}
	}
	if output, err := exec.CommandContext(ctx, "pg_config", "--bindir").Output(); err == nil {
		dirs = append(dirs, strings.TrimSpace(string(output)))
	}
	for _, pattern := range packageFolders {
		matches, _ := filepath.Glob(pattern)
		dirs = append(dirs, matches...)
	}
	return dirs
}

// versionIn is zero for a folder that holds only the client programs.
func versionIn(ctx context.Context, dir string) int {
	if _, err := os.Stat(filepath.Join(dir, "initdb")); err != nil {
		return 0
	}
	output, _ := exec.CommandContext(ctx, filepath.Join(dir, "postgres"), "--version").Output()
	match := majorVersion.FindSubmatch(output)
	if match == nil {
		return 0
	}
	major, _ := strconv.Atoi(string(match[1]))
	return major
}

// download uses only the library's provider: its own lifecycle would also fetch a supervisor program.
func download(ctx context.Context, major int) (string, error) {
	version, offered := downloads[major]
	if !offered {
		return "", fmt.Errorf("version %d is not offered", major)
	}
	var provider embedded.DownloadProvider
	if os.Geteuid() == 0 {
		// The server will run as another user, who cannot enter root's own cache.
		provider.CacheDir = "/var/cache/ledgeriq"
	}
	fmt.Fprintf(os.Stderr, "No suitable PostgreSQL is installed, so using a downloaded %s.\n", version)
	installation, err := provider.Acquire(ctx, embedded.BinaryRequest{
		Version: version,
		GOOS:    runtime.GOOS,
		GOARCH:  runtime.GOARCH,
	})
	if err != nil {
		return "", err
	}
	// The lease only guards against the library's cache pruning, which we never run.
	if err := installation.Release(); err != nil {
		return "", err
	}
	if provider.CacheDir != "" {
		err = shareWithEveryone(provider.CacheDir)
	}
	return filepath.Join(installation.Dir, "bin"), err
}

func shareWithEveryone(dir string) error {
	return filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.Type() == fs.ModeSymlink {
			return err
		}
		return os.Chmod(path, 0o755)
	})
}
