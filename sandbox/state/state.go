// Package state keeps a local tool's data in a JSON file, so that it survives a restart.
package state

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// Store is one file. The zero Store keeps nothing.
type Store struct{ path string }

// File names a file in dir. With no dir, nothing is kept.
func File(dir, name string) Store {
	if dir == "" {
		return Store{}
	}
	return Store{filepath.Join(dir, name)}
}

// Load fills value from the file, and leaves it alone if there is none yet.
func (s Store) Load(value any) error {
	if s.path == "" {
		return nil
	}
	data, err := os.ReadFile(s.path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	if err := json.Unmarshal(data, value); err != nil {
		return fmt.Errorf("read %s: %w", s.path, err)
	}
	return nil
}

// Save replaces the file in one step, so that a kill never leaves half of it.
func (s Store) Save(value any) error {
	if s.path == "" {
		return nil
	}
	data, err := json.MarshalIndent(value, "", "  ")
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(s.path), 0o700); err != nil {
		return err
	}
	if err := os.WriteFile(s.path+".new", data, 0o600); err != nil {
		return err
	}
	return os.Rename(s.path+".new", s.path)
}
