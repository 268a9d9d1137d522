package main

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/operator"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Scripts rely on the JSON names of every view.

type orgView struct {
	ID        uuid.UUID        `json:"id"`
	Name      domain.Name      `json:"name"`
	Status    domain.OrgStatus `json:"status"`
	Plan      domain.PlanID    `json:"plan"`
	CreatedAt time.Time        `json:"createdAt"`
}

func viewOrg(org domain.Organization) orgView {
	return orgView{org.ID, org.Name, org.NotedStatus, org.Plan, org.CreatedAt.UTC()}
}

type orgDetailsView struct {
	orgView
	SchemaName         domain.SchemaName `json:"schemaName"`
	SchemaVersion      int64             `json:"schemaVersion"`
	ApplicationVersion int64             `json:"applicationSchemaVersion"`
	Customer           string            `json:"stripeCustomer,omitzero"`
	Subscription       string            `json:"stripeSubscription,omitzero"`
	SubscriptionStatus string            `json:"subscriptionStatus,omitzero"`
	GrantedUntil       time.Time         `json:"grantedUntil,omitzero"`
	SuspendedAt        time.Time         `json:"suspendedAt,omitzero"`
	ClosedAt           time.Time         `json:"closedAt,omitzero"`
	RequireMFA         bool              `json:"requireMfa"`
	Members            []memberView      `json:"members"`
}

type userView struct {
	ID        uuid.UUID    `json:"id"`
	Email     domain.Email `json:"email"`
	FullName  domain.Name  `json:"fullName"`
	Activated bool         `json:"activated"`
	MFA       bool         `json:"mfa"`
}

func viewUser(user domain.User) userView {
	return userView{user.ID, user.Email, user.FullName, user.EmailVerified, user.HasMFA}
}

type memberView struct {
	userView
	Role domain.Role `json:"role"`
}

func showOrg(ctx context.Context, op *operator.Service, out printer, key string) error {
	org, err := op.Find(ctx, key)
	if err != nil {
		return err
	}
	members, err := op.Members(ctx, org.ID)
	if err != nil {
		return err
	}
	view := orgDetailsView{
		orgView:            viewOrg(org),
		SchemaName:         org.Schema,
		SchemaVersion:      org.SchemaVersion.LedgerIQ,
		ApplicationVersion: org.SchemaVersion.Application,
		Customer:           org.CustomerID,
		Subscription:       org.SubscriptionID,
		GrantedUntil:       org.GrantedUntil.UTC(),
		SuspendedAt:        org.SuspendedAt.UTC(),
		ClosedAt:           org.ClosedAt.UTC(),
		RequireMFA:         org.RequireMFA,
		Members:            views(members, func(member domain.Member) memberView { return memberView{viewUser(member.User), member.Role} }),
	}
	if org.SubscriptionID != "" {
		view.SubscriptionStatus = string(org.SubscriptionStatus)
	}
	return out.print(view)
}
