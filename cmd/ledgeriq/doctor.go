package main

import (
	"context"
	"fmt"
	"reflect"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/doctor"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/settings"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
)

type doctorCommand struct{ printer }

type findingView struct {
	Verdict operations.Verdict `json:"verdict"`
	Subject string             `json:"subject"`
	Detail  string             `json:"detail"`
	Fix     string             `json:"mend,omitzero" table:"-"`
}

func (c doctorCommand) Run(ctx context.Context, cli *commands) error {
	var findings []operations.Finding
	if config, err := cli.settings(); err != nil {
		findings = append(findings, operations.Fault("settings", err.Error(),
			"Correct these, in the environment or in the file that --env-file names, and run this again."))
	} else {
		findings = doctor.Examine(ctx, config)
	}
	if unknown, _ := settings.Unknown(cli.EnvFile); len(unknown) > 0 {
		findings = append(findings, operations.Warning("settings",
			"These in the file are ignored: "+strings.Join(unknown, ", ")+".",
			"Check their spelling in docs/settings.md."))
	}

	var rows []findingView
	faults := 0
	for _, finding := range findings {
		if finding.Verdict == operations.VerdictFault {
			faults++
		}
		if c.JSON {
			rows = append(rows, findingView{finding.Verdict, finding.Subject, finding.Detail, finding.Fix})
			continue
		}
		verdict, subject, text := finding.Verdict, finding.Subject, finding.Detail
		if finding.Fix != "" {
			text += "\n→ " + finding.Fix
		}
		for line := range strings.Lines(text) {
			fmt.Printf("%-8s %-16s %s\n", verdict, subject, cell(reflect.ValueOf(strings.TrimSpace(line))))
			verdict, subject = "", ""
		}
	}
	if c.JSON {
		if err := c.print(rows); err != nil {
			return err
		}
	}
	if faults > 0 {
		return fmt.Errorf("faults found: %d", faults)
	}
	return nil
}
