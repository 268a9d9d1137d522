package main

import (
	"crypto/rand"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/state"
)

func prepareDataDir(dir string) error {
	if _, err := os.Stat(dir); err == nil {
		return nil
	}
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return fmt.Errorf("create the data folder: %w", err)
	}
	// The default folder is in the working directory, which may be in a git repository.
	return os.WriteFile(filepath.Join(dir, ".gitignore"), []byte("*\n"), 0o600)
}

// devSecrets makes the folder's secrets once, so that sessions and links survive a restart.
func devSecrets(dir string) (map[string]string, error) {
	file := state.File(dir, "secrets.json")
	secrets := map[string]string{}
	if err := file.Load(&secrets); err != nil {
		return nil, err
	}
	for _, name := range []string{"JWT_SECRET", "INVITE_TOKEN_SECRET", "ENCRYPTION_KEY"} {
		if secrets[name] == "" {
			secrets[name] = rand.Text() + rand.Text()
		}
	}
	return secrets, file.Save(secrets)
}

// saveDevSettings writes the settings file that other commands use to reach this run of `dev`, and returns its path.
func saveDevSettings(dir string, values map[string]string) (string, error) {
	var text strings.Builder
	for _, name := range slices.Sorted(maps.Keys(values)) {
		if values[name] != "" {
			fmt.Fprintf(&text, "%s=%s\n", name, values[name])
		}
	}
	path := filepath.Join(dir, "ledgeriq.env")
	return path, os.WriteFile(path, []byte(text.String()), 0o600)
}
