package main

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/service"
)

type reconcileCommand struct {
	changeFlags
	DryRun bool `help:"Print what would change, and change nothing."`
}

type reconcileView struct {
	Checked int      `json:"checked"`
	Changes []string `json:"changes"`
	Failed  []string `json:"failed"`
}

func (r reconcileCommand) Run(ctx context.Context, cli *commands) error {
	return cli.withService(ctx, func(svc *service.Service) error {
		result, err := r.reconcile(ctx, svc)
		if !r.DryRun && len(result.Changes) > 0 {
			subject := fmt.Sprint(len(result.Changes), " changes")
			err = errors.Join(err, svc.OperatorLog.Add(ctx, currentOperator(r.Reason), "stripe reconcile", subject))
		}
		switch {
		case r.JSON:
			err = errors.Join(err, r.print(result))
		case err == nil && r.DryRun:
			fmt.Printf("Checked %d. Would change %d; this was a dry run.\n", result.Checked, len(result.Changes))
		case err == nil:
			fmt.Printf("Checked %d. Changed %d.\n", result.Checked, len(result.Changes))
		}
		if err == nil && len(result.Failed) > 0 {
			return fmt.Errorf("%d could not be repaired", len(result.Failed))
		}
		return err
	})
}

func (r reconcileCommand) reconcile(ctx context.Context, svc *service.Service) (reconcileView, error) {
	result := reconcileView{Changes: []string{}, Failed: []string{}}
	for position, more := "", true; more; more = position != "" {
		report, err := svc.Reconciler.Step(ctx, position, r.DryRun)
		failures := convertAll(report.Failures, error.Error)
		if !r.JSON {
			failureLines := convertAll(failures, func(f string) string { return "failed: " + f })
			for _, line := range slices.Concat(report.Changes, failureLines) {
				fmt.Println(line)
			}
		}
		result.Checked += report.Checked
		result.Changes = append(result.Changes, report.Changes...)
		result.Failed = append(result.Failed, failures...)
		if err != nil {
			return result, fmt.Errorf("stopped early, and it is safe to run again: %w", err)
		}
		position = report.Next
	}
	return result, nil
}
