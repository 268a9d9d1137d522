package settings

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/joho/godotenv"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

const maxEnvFileBytes = 1 << 20

// dollarStandIn is a private-use character. It hides each $ from godotenv,
// which would expand it, and so silently change a password.
const dollarStandIn = "\uE000"

var (
	assignment = regexp.MustCompile(`^(export\s+)?[A-Za-z_][A-Za-z0-9_.]*\s*=`)
	// commented matches a comment after an unquoted value.
	// We strip it ourselves, because godotenv cuts at the last #, and reads a leading # as part of the value.
	commented = regexp.MustCompile(`^([^=]*=(?:\s*[^\s"'#].*?|#.*?)??)\s+#.*$`)
)

// Environment looks a setting up in the process's environment, and then in the file, if one is named.
func Environment(envFile string) (func(string) string, error) {
	if envFile == "" {
		return os.Getenv, nil
	}
	values, err := readEnvFile(envFile)
	if err != nil {
		return nil, err
	}
	return func(name string) string { return cmp.Or(os.Getenv(name), values[name]) }, nil
}

// Unknown lists the names in a settings file that nothing reads, which are often misspelt.
func Unknown(envFile string) ([]string, error) {
	values, err := readEnvFile(envFile)
	// With a value for every name, each optional part asks for all of its settings.
	_, _ = Load(func(name string) string { delete(values, name); return "on" })
	return slices.Sorted(maps.Keys(values)), err
}

func readEnvFile(envFile string) (map[string]string, error) {
	file, err := os.Open(envFile)
	if err != nil {
		return nil, fmt.Errorf("read the settings file: %w", err)
	}
	defer file.Close()
	values, err := parseEnvFile(file)
	if err != nil {
		return nil, fmt.Errorf("read the settings file %s: %w", envFile, err)
	}
	return values, nil
}

func parseEnvFile(file io.Reader) (map[string]string, error) {
	// Windows tools save with a byte-order mark, some of them in UTF-16.
	decoded := transform.NewReader(file, unicode.BOMOverride(unicode.UTF8.NewDecoder()))
	text, err := io.ReadAll(io.LimitReader(decoded, maxEnvFileBytes+1))
	if err != nil {
		return nil, err
	}
	if len(text) > maxEnvFileBytes {
		return nil, fmt.Errorf("it is larger than the limit of %d MiB", maxEnvFileBytes>>20)
	}

	values := map[string]string{}
	lines := strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(text)), "\n")
	// Line by line, because godotenv's own errors quote the file, secrets and all.
	for i, line := range lines {
		if line = strings.TrimSpace(line); line == "" || strings.HasPrefix(line, "#") {
			continue
		}
		if strings.ContainsAny(line, "\uFFFD\x00") {
			return nil, fmt.Errorf("line %d is not UTF-8; save the file as UTF-8", i+1)
		}
		line = commented.ReplaceAllString(line, "$1")
		parsed, err := godotenv.Unmarshal(strings.ReplaceAll(line, "$", dollarStandIn))
		if err != nil || len(parsed) != 1 || !assignment.MatchString(line) {
			return nil, fmt.Errorf("line %d must be NAME=value, with any quotes around the whole value", i+1)
		}
		maps.Copy(values, parsed)
	}
	for name, value := range values {
		values[name] = strings.ReplaceAll(value, dollarStandIn, "$")
	}
	return values, nil
}
