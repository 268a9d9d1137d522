package settings

import (
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"
)

func load(overrides map[string]string) (Settings, error) {
	values := map[string]string{
		"DATABASE_URL": "postgres://localhost/ledgeriq", "SMTP_URL": "log://", "MAIL_FROM": "hello@example.com",
		"JWT_SECRET":          strings.Repeat("j", 32),
		"INVITE_TOKEN_SECRET": strings.Repeat("i", 32),
		"ENCRYPTION_KEY":      strings.Repeat("e", 32),
	}
	maps.Copy(values, overrides)
	return Load(func(name string) string { return values[name] })
}

func TestDefaults(t *testing.T) {
	s, err := load(map[string]string{"APP_URL": "HTTPS://App.Example.com:443/"})
	require.NoError(t, err)
	assert.Equal(t, "https://app.example.com", s.AppURL)
	assert.Nil(t, s.Stripe)
	assert.Empty(t, s.TrustedProxies)
	assert.Equal(t, 14*day, s.Grace)
	assert.Equal(t, 72*time.Hour, s.ActivationLifetime)
	assert.Equal(t, Deadlines{Request: 20 * time.Second, HashQueue: 5 * time.Second}, s.Deadlines)
}

func TestEveryProblemIsNamedAndNoValueIsQuoted(t *testing.T) {
	bad := map[string]string{
		"DATABASE_URL":                 "postgres://u:hunter2@host:port/db",
		"SMTP_URL":                     "smtp://u:hunter2#@host",
		"MAIL_FROM":                    "hunter2",
		"JWT_SECRET":                   "hunter2",
		"INVITE_TOKEN_SECRET":          "dev-invite-secret",
		"ENCRYPTION_KEY":               strings.Repeat("e", 32) + ",hunter2",
		"APP_URL":                      "https://example.com/hunter2",
		"HTTP_ADDR":                    "8080",
		"CORS_ORIGINS":                 "*",
		"TRUSTED_PROXIES":              "hunter2",
		"STRIPE_SECRET_KEY":            "pk_test_hunter2",
		"STRIPE_WEBHOOK_SECRET":        " , ",
		"STRIPE_STARTER_PRICE_ID":      "prod_hunter2",
		"STRIPE_PROFESSIONAL_PRICE_ID": "price_same", "STRIPE_ENTERPRISE_PRICE_ID": "price_same",
		"STRIPE_TRIAL_DAYS": "-1", "BILLING_GRACE_DAYS": "two", "LOG_LEVEL": "hunter2",
		"GOOGLE_CLIENT_ID": "", "GOOGLE_CLIENT_SECRET": "hunter2", "PASSWORD_MIN_LENGTH": "7", "SESSION_DAYS": "0",
	}
	_, err := load(bad)
	delete(bad, "GOOGLE_CLIENT_SECRET")
	for name := range bad {
		require.ErrorContains(t, err, name)
	}
	assert.NotContains(t, err.Error(), "hunter2")
}

func TestPasskeysFollowTheAppsAddress(t *testing.T) {
	s, err := load(map[string]string{"APP_URL": "https://app.example.com:8443"})
	require.NoError(t, err)
	assert.Equal(t, "app.example.com", s.WebAuthn.ID)
	assert.Equal(t, []string{"https://app.example.com:8443"}, s.WebAuthn.Origins)

	s, err = load(map[string]string{"APP_URL": "http://127.0.0.1:8080"})
	require.NoError(t, err)
	assert.Nil(t, s.WebAuthn)

	for id, accepted := range map[string]bool{
		"example.com": true,
		"ample.com":   false,
		"localhost":   false,
		"127.0.0.1":   false,
	} {
		_, err = load(map[string]string{"APP_URL": "https://app.example.com", "WEBAUTHN_RP_ID": id})
		assert.Equal(t, accepted, err == nil, id)
	}
}

func TestASettingsFileReadsTheSameHoweverItWasSaved(t *testing.T) {
	const clean = "# a comment\nA=pa$SWORD#1\n\nexport B = \"Été <a@example.com>\" # why\n  C='${x}'  \nD= # make " +
		"this one later\nE=7 # see #12\nF='a # b' # c\n"
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(clean)
	require.NoError(t, err)

	for _, saved := range []string{
		clean, "\ufeff" + clean, utf16, strings.TrimSpace(clean),
		strings.ReplaceAll(clean, "\n", "\r\n"), strings.ReplaceAll(clean, "\n", "\r"),
	} {
		values, err := parseEnvFile(strings.NewReader(saved))
		require.NoError(t, err)
		assert.Equal(t, map[string]string{
			"A": "pa$SWORD#1",
			"B": "Été <a@example.com>",
			"C": "${x}",
			"D": "",
			"E": "7",
			"F": "a # b",
		}, values)
	}
}

func TestABadLineIsNamedByNumberNotByContent(t *testing.T) {
	for _, line := range []string{"hunter2", `B="hunter2`, `B="hunter2" <a@example.com>`, "B=hunter2\xe9"} {
		_, err := parseEnvFile(strings.NewReader("A=1\n" + line))
		require.ErrorContains(t, err, "line 2", line)
		assert.NotContains(t, err.Error(), "hunter2")
	}
}

func TestTheEnvironmentWinsOverTheFile(t *testing.T) {
	file := filepath.Join(t.TempDir(), "settings.env")
	require.NoError(t, os.WriteFile(file, []byte("LEDGERIQ_A=file\nLEDGERIQ_B=file"), 0o600))
	t.Setenv("LEDGERIQ_A", "environment")
	lookup, err := Environment(file)
	require.NoError(t, err)
	assert.Equal(t, []string{"environment", "file"}, []string{lookup("LEDGERIQ_A"), lookup("LEDGERIQ_B")})
}

func TestEverySettingIsDocumented(t *testing.T) {
	page, err := os.ReadFile("../../../docs/settings.md")
	require.NoError(t, err)
	var documented, read []string
	for _, row := range regexp.MustCompile("(?m)^\\| `([A-Z_]+)` \\|").FindAllStringSubmatch(string(page), -1) {
		documented = append(documented, row[1])
	}
	// Every optional part is switched on, so that all of its settings are asked for.
	_, _ = Load(func(name string) string { read = append(read, name); return "on" })
	slices.Sort(read)
	assert.ElementsMatch(t, slices.Compact(read), documented)
}

func TestAMisspeltSettingIsNoticed(t *testing.T) {
	file := t.TempDir() + "/env"
	require.NoError(t, os.WriteFile(file, []byte("STRIPE_TRAIL_DAYS=3\nSTRIPE_TRIAL_DAYS=3\nAZURE_HOME_TENANT_ID=\n"), 0o600))
	unknown, err := Unknown(file)
	require.NoError(t, err)
	assert.Equal(t, []string{"STRIPE_TRAIL_DAYS"}, unknown)
}

func FuzzSettingsFile(f *testing.F) {
	for _, seed := range []string{"A=1\r\nexport B='two words' # note", "\ufeffA=\"$B\\n\"", "A", "A=\"open"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := parseEnvFile(strings.NewReader(text)); err != nil {
			assert.Regexp(t, `^(line \d+ (is not UTF-8|must be NAME=value)|it is larger)[-\w ,;]*$`, err.Error(),
				"a refusal never quotes the file")
		}
	})
}
