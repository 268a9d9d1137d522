package main

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"strings"
	"time"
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
func (d *endOfDay) UnmarshalText(text []byte) error {
	start, err := time.Parse(time.DateOnly, string(text))
	if err != nil {
		return errors.New("must be a date written year first, such as 2030-12-31")
	}
	if d.end = start.Add(24*time.Hour - time.Second); d.end.Before(time.Now()) {
		return errors.New("must be today or a later date")
	}
	return nil
}
