package tenant

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/outbox"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Statuses implements ports.Statuses. Every writer of an organisation saves it through here.
type Statuses struct {
	DB            ports.Transactions
	Organizations ports.Organizations
	Saved         ports.SavedStatuses
	Members       ports.Members
	Subscriptions ports.Subscriptions
	Orders        ports.Orders
	Devices       ports.Devices
	History       ports.History
	Jobs          ports.CustomerJobs
	Mail          *outbox.Queue
	Access        organization.AccessPolicy
	AppURL        string
	Now           ports.Clock
	BillingNow    ports.Clock
}

// Of returns the organisation's status at this moment.
func (s *Statuses) Of(org organization.Summary) organization.Status {
	return s.Access.Status(org, s.BillingNow())
}

// Save implements ports.Statuses.
func (s *Statuses) Save(ctx context.Context, by organization.Principal, org organization.Organization) error {
	status := s.Of(org.Summary)
	if err := s.Saved.Save(ctx, org, status); err != nil {
		return err
	}
	if org.SavedStatus.Readable() && !status.Readable() {
		if err := s.Devices.RevokeApplications(ctx, org.ID, uuid.Nil, s.Now()); err != nil {
			return err
		}
	}
	if org.SubscriptionStatus == billing.SubscriptionPaused && !org.GrantedUntil.IsZero() && status != org.SavedStatus {
		// A card that was added during the grant is charged once that ends.
		if err := s.Jobs.SyncCustomer(ctx, org.ID); err != nil {
			return err
		}
	}
	if template, lost := organization.AccessLostMail(org, status); lost {
		if err := s.mailLostAccess(ctx, org.Summary, by.Caused(domain.Mail{Template: template})); err != nil {
			return err
		}
	}
	return s.History.Record(ctx, org.ID, organization.StatusChanges(by, org.SavedStatus, status)...)
}

// mailLostAccess tells the payers. Access can lapse while a bank debit clears, and they must not then be asked to pay.
func (s *Statuses) mailLostAccess(ctx context.Context, org organization.Summary, mail domain.Mail) error {
	subscriptions, err := s.Subscriptions.Of(ctx, org.ID)
	if err != nil {
		return err
	}
	renewals, err := s.Orders.Renewals(ctx, org.ID)
	if err != nil {
		return err
	}
	mail.Paying = slices.ContainsFunc(subscriptions, billing.Subscription.Paying) ||
		slices.ContainsFunc(renewals, billing.Signup.Paying)
	return s.MailPayers(ctx, org, mail)
}

// SaveEdit is Save, and also records each detail that differs from before.
func (s *Statuses) SaveEdit(
	ctx context.Context, by organization.Principal, before, after organization.Organization,
) error {
	if err := s.Save(ctx, by, after); err != nil {
		return err
	}
	if after.RequireMFA && !before.RequireMFA {
		if err := s.endApplicationsWithoutMFA(ctx, after.ID); err != nil {
			return err
		}
	}
	if after.Name != before.Name || after.Address != before.Address {
		if err := s.Jobs.CheckCustomer(ctx, after.ID); err != nil {
			return err
		}
	}
	return s.History.Record(ctx, after.ID, organization.DetailChanges(by, before, after)...)
}

// endApplicationsWithoutMFA keeps a session that showed only a password from working again once its user enrols.
func (s *Statuses) endApplicationsWithoutMFA(ctx context.Context, orgID uuid.UUID) error {
	members, err := s.Members.Of(ctx, orgID)
	if err != nil {
		return err
	}
	for _, member := range members {
		if member.HasMFA {
			continue
		}
		if err := s.Devices.RevokeApplications(ctx, orgID, member.ID, s.Now()); err != nil {
			return err
		}
	}
	return nil
}

// MailPayers implements ports.Statuses.
func (s *Statuses) MailPayers(ctx context.Context, org organization.Summary, mail domain.Mail) error {
	members, err := s.Members.Of(ctx, org.ID)
	if err != nil {
		return err
	}
	mail.OrgID, mail.OrgName = org.ID, org.Name
	mail.Link = cmp.Or(mail.Link, domain.OrgLink(s.AppURL, "/billing", org.ID))
	for _, payer := range members.Holding(organization.PermissionPay) {
		mail.To = payer.Email
		if err := s.Mail.Add(ctx, mail); err != nil {
			return err
		}
	}
	return nil
}

// RecordLapses saves the organisations whose grace period or grant has run out.
// Access has followed the clock already, so this only writes the history and sends the mail.
func (s *Statuses) RecordLapses(ctx context.Context) error {
	expiring, err := s.Saved.Expiring(ctx)
	// Each has a transaction of its own, so one failure does not stop the rest.
	for _, org := range expiring {
		if s.Of(org.Summary) != org.SavedStatus {
			err = errors.Join(err, s.saveAgain(ctx, org.ID))
		}
	}
	return err
}

func (s *Statuses) saveAgain(ctx context.Context, orgID uuid.UUID) error {
	return s.DB.Transact(ctx, func(ctx context.Context) error {
		org, err := s.Organizations.Lock(ctx, orgID)
		if err != nil {
			return ports.OrElse(err, nil)
		}
		return s.Save(ctx, organization.System, org)
	})
}
