package operations

import (
	"math"
	"slices"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

const (
	// ReportMonths is how many months the report covers, the current one included.
	ReportMonths = 12
	// FunnelWindow is as long as an abandoned checkout is kept. A longer one would flatter the funnel.
	FunnelWindow = 30 * 24 * time.Hour
)

// Report is how the business stands.
type Report struct {
	// MRRCents is the monthly recurring revenue.
	MRRCents int64
	// Estimated counts the subscriptions in it that are taken at their plan's standard price, for want of a sync.
	Estimated int
	// Paying and Trials count subscriptions.
	Paying, Trials int
	OwedCents      int64
	AtRisk         int
	Organizations  int
	ByStatus       map[organization.Status]int
	// ByPlan leaves out the archived.
	ByPlan map[billing.PlanID]int
	// Months is oldest first, and ends with the current one.
	Months []Month
	Funnel Funnel
}

// Month is one calendar month, in UTC.
type Month struct {
	Start     time.Time
	New, Lost int
	// Noted is false for a month in which no figures were saved. MRRCents and AtRisk are then unknown.
	Noted    bool
	MRRCents int64
	AtRisk   int
}

// Funnel follows the checkouts for new associations that were opened within FunnelWindow.
type Funnel struct{ Checkouts, Paid, Activated, SetUp int }

// Census is what a report is worked out from.
type Census struct {
	Organizations []OrganizationGroup
	Subscriptions []SubscriptionGroup
	AtRisk        int
	OwedCents     int64
	// Counted has New and Lost as they can be counted now, and Noted has the months as they were saved.
	Counted, Noted []Month
	Funnel         Funnel
}

// OrganizationGroup counts the organisations that have one status and one plan.
type OrganizationGroup struct {
	Status organization.Status
	Plan   billing.PlanID
	Count  int
}

// SubscriptionGroup counts the subscriptions that are billed alike.
type SubscriptionGroup struct {
	Status           billing.SubscriptionStatus
	Price            billing.Price
	Recurring        billing.Recurring
	CustomerDiscount billing.Discount
	Count            int
}

// FirstMonth is the start of the report's earliest month.
func FirstMonth(now time.Time) time.Time {
	year, month, _ := now.UTC().Date()
	return time.Date(year, month-ReportMonths+1, 1, 0, 0, 0, 0, time.UTC)
}

// Report works the figures out.
func (c Census) Report(now time.Time) Report {
	report := Report{
		OwedCents: c.OwedCents,
		AtRisk:    c.AtRisk,
		Funnel:    c.Funnel,
		ByStatus:  map[organization.Status]int{},
		ByPlan:    map[billing.PlanID]int{},
	}
	for _, group := range c.Organizations {
		report.Organizations += group.Count
		report.ByStatus[group.Status] += group.Count
		if group.Status != organization.StatusArchived {
			report.ByPlan[group.Plan] += group.Count
		}
	}
	report.addRevenue(c.Subscriptions)
	for i := range ReportMonths {
		report.Months = append(report.Months, c.month(FirstMonth(now).AddDate(0, i, 0)))
	}
	current := &report.Months[ReportMonths-1]
	current.Noted, current.MRRCents, current.AtRisk = true, report.MRRCents, report.AtRisk
	return report
}

func (r *Report) addRevenue(groups []SubscriptionGroup) {
	var cents float64
	for _, group := range groups {
		if group.Status == billing.SubscriptionTrialing {
			r.Trials += group.Count
		}
		if !group.Status.Earns() {
			continue
		}
		if !group.Recurring.Known() {
			group.Recurring, r.Estimated = group.Price.Standard(), r.Estimated+group.Count
		}
		if each := group.Recurring.MonthlyCents(group.CustomerDiscount); each > 0 {
			cents, r.Paying = cents+each*float64(group.Count), r.Paying+group.Count
		}
	}
	r.MRRCents = int64(math.Round(cents))
}

// month takes the larger of each count, since a purge removes an organisation from what can be counted now.
func (c Census) month(start time.Time) Month {
	month := Month{Start: start}
	for _, each := range slices.Concat(c.Counted, c.Noted) {
		if !each.Start.Equal(start) {
			continue
		}
		month.New, month.Lost = max(month.New, each.New), max(month.Lost, each.Lost)
		if each.Noted {
			month.Noted, month.MRRCents, month.AtRisk = true, each.MRRCents, each.AtRisk
		}
	}
	return month
}
