package main

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"strings"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
)

// changeFlags holds the flags of every command that changes something.
type changeFlags struct {
	printer
	Reason string `help:"Why, for the operators' log. Members never see it."`
}

// listFlags holds the flags of every list that could be long.
type listFlags struct {
	printer
	Limit int `default:"50" help:"The most to list."`
}

// Validate is called by kong.
func (l listFlags) Validate() error {
	if l.Limit < 1 || l.Limit > 10_000 {
		return errors.New("--limit must be from 1 to 10000")
	}
	return nil
}

func (l listFlags) page() domain.PageRequest { return domain.PageRequest{Size: l.Limit} }

// itemsOf is for a command, which reads one page and no more.
func itemsOf[T any](page domain.Page[T], err error) ([]T, error) { return page.Items, err }

// confirm requires the operator to type want, unless --confirm has given it.
func confirm(given, want, warning string) error {
	if given == "" {
		fmt.Fprintf(os.Stderr, "%s\nTo go on, type %q: ", warning, want)
		given, _ = bufio.NewReader(os.Stdin).ReadString('\n')
	}
	if strings.TrimSpace(given) != want {
		return fmt.Errorf("nothing was deleted; type %q, or pass it as --confirm", want)
	}
	return nil
}

// endOfDay is a deadline given as a date on the command line. It includes that whole day, in UTC.
type endOfDay struct{ end time.Time }

// UnmarshalText is called by kong.
func (d *endOfDay) UnmarshalText(text []byte) (err error) {
	d.end, err = operations.ParseLastDay(string(text), time.Now())
	return withoutErrorCode(err)
}
