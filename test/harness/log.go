package harness

import (
	"regexp"
	"strings"
	"sync"
	"testing"
)

// tokenShapes matches a JWT, an opaque token of 64 bytes, or a code or a client's secret.
var tokenShapes = regexp.MustCompile(`eyJ[\w-]+\.[\w-]+\.[\w-]+|[\w-]{86}|[A-Z2-7]{52}`)

// Log collects what the replicas write.
type Log struct {
	mu   sync.Mutex
	text strings.Builder
}

func (l *Log) Write(p []byte) (int, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.text.Write(p)
}

func (l *Log) String() string {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.text.String()
}

func (l *Log) check(t testing.TB, settings map[string]string) {
	text := l.String()
	for name, value := range settings {
		secret := strings.Contains(name, "SECRET") || strings.HasSuffix(name, "_KEY")
		if secret && value != "" && strings.Contains(text, value) {
			t.Errorf("the log holds %s", name)
		}
	}
	if strings.Contains(text, Password) {
		t.Error("the log holds a password")
	}
	if token := tokenShapes.FindString(text); token != "" && settings["SMTP_URL"] != "log://" {
		t.Errorf("the log holds a token: %s", token)
	}
	for line := range strings.Lines(text) {
		if strings.Contains(line, `"status":500`) {
			t.Log("behind a 500:", line)
		}
	}
	if t.Failed() {
		t.Logf("the end of the service's log:\n%s", text[max(0, len(text)-4000):])
	}
}
