package settings

import (
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/mail"
	"net/netip"
	"net/url"
	"strconv"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

const minSecretBytes = 32

func listOf[T any](parse parser[T]) parser[[]T] {
	return func(raw string) ([]T, error) {
		var values []T
		for entry := range strings.SplitSeq(raw, ",") {
			if entry = strings.TrimSpace(entry); entry == "" {
				continue
			}
			value, err := parse(entry)
			if err != nil {
				return nil, fmt.Errorf("(entry %d) %w", len(values)+1, err)
			}
			values = append(values, value)
		}
		if len(values) == 0 {
			return nil, errors.New("lists nothing")
		}
		return values, nil
	}
}

func between(low, high int) parser[int] {
	return func(raw string) (int, error) {
		n, err := strconv.Atoi(raw)
		if err != nil || n < low || n > high {
			return 0, fmt.Errorf("must be a whole number from %d to %d", low, high)
		}
		return n, nil
	}
}

func anyText(raw string) (string, error) { return raw, nil }

func boolean(raw string) (bool, error) {
	value, err := strconv.ParseBool(raw)
	if err != nil {
		return false, errors.New("must be true or false")
	}
	return value, nil
}

func address(raw string) (domain.Email, error) {
	email, err := domain.ParseEmail(raw)
	if err != nil {
		return "", errors.New("must be a plain address, such as billing@example.com")
	}
	return email, nil
}

func secret(raw string) (string, error) {
	if len(raw) < minSecretBytes {
		return "", fmt.Errorf("must be %d bytes or more; `openssl rand -base64 32` makes one", minSecretBytes)
	}
	return raw, nil
}

func listenAddress(raw string) (string, error) {
	_, port, err := net.SplitHostPort(raw)
	if _, portErr := strconv.ParseUint(port, 10, 16); err != nil || portErr != nil {
		return "", errors.New("must be host:port or :port, such as :8080")
	}
	return raw, nil
}

func baseURL(raw string) (string, error) {
	u, err := url.Parse(raw)
	if err != nil || (u.Scheme != "http" && u.Scheme != "https") || u.Hostname() == "" || u.User != nil ||
		u.RawQuery != "" || u.Fragment != "" {
		return "", errors.New("must be an http or https address, such as https://example.com")
	}
	return strings.TrimRight(u.String(), "/"), nil
}

// origin normalises an address to the form that a browser sends in its Origin header.
func origin(raw string) (string, error) {
	base, err := baseURL(raw)
	if err != nil {
		return "", err
	}
	u, _ := url.Parse(base)
	if u.Path != "" || strings.Contains(u.Host, "*") {
		return "", errors.New("must be an exact origin, with no path or wildcard, such as https://example.com")
	}
	defaultPort := map[string]string{"http": ":80", "https": ":443"}[u.Scheme]
	return u.Scheme + "://" + strings.TrimSuffix(strings.ToLower(u.Host), defaultPort), nil
}

func network(raw string) (netip.Prefix, error) {
	if addr, err := netip.ParseAddr(raw); err == nil {
		return netip.PrefixFrom(addr, addr.BitLen()), nil
	}
	prefix, err := netip.ParsePrefix(raw)
	if err != nil {
		return netip.Prefix{}, errors.New("must be an address or a CIDR range, such as 192.0.2.0/24")
	}
	return prefix, nil
}

func logLevel(raw string) (level slog.Level, err error) {
	if level.UnmarshalText([]byte(raw)) != nil {
		return 0, errors.New("must be debug, info, warn or error")
	}
	return level, nil
}

func sender(raw string) (*mail.Address, error) {
	address, err := mail.ParseAddress(raw)
	if err != nil {
		return nil, errors.New("must be an address, such as LedgerIQ <hello@example.com>")
	}
	return address, nil
}

func stripeKey(raw string) (string, error) {
	if (!strings.HasPrefix(raw, "sk_") && !strings.HasPrefix(raw, "rk_")) || isPlaceholder(raw) {
		return "", errors.New("must be a secret (sk_…) or restricted (rk_…) key")
	}
	return raw, nil
}

func webhookSecret(raw string) (string, error) {
	if !strings.HasPrefix(raw, "whsec_") || raw == "whsec_" {
		return "", errors.New("must be an endpoint's signing secret (whsec_…)")
	}
	return raw, nil
}

func priceID(raw string) (string, error) {
	if strings.HasPrefix(raw, "prod_") {
		return "", errors.New("is a product's ID; it must be the ID of that product's price (price_…)")
	}
	return raw, nil
}

func webAddress(raw string) (string, error) {
	if u, err := url.Parse(raw); err != nil || (u.Scheme != "http" && u.Scheme != "https") || u.Hostname() == "" {
		return "", errors.New("must be an http or https address, such as https://example.com/page")
	}
	return raw, nil
}
