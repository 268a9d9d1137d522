package httpapi

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/app/billing/checkout"
	"github.com/hoa-ledgeriq/ledgeriq/app/billing/customer"
	"github.com/hoa-ledgeriq/ledgeriq/app/billing/subscription"
	"github.com/hoa-ledgeriq/ledgeriq/app/books/export"
	"github.com/hoa-ledgeriq/ledgeriq/app/books/setup"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/activation"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/credential"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/emailcode"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/mfa"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/openid"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/passkey"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/password"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/profile"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/session"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/sso"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/terms"
	"github.com/hoa-ledgeriq/ledgeriq/app/operations/operator"
	"github.com/hoa-ledgeriq/ledgeriq/app/operations/report"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/audit"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/backend"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/invitation"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/member"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/provision"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/support"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/tenant"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// UseCases is what the operations call.
type UseCases struct {
	Resolver      *session.Resolver
	Refresher     *session.Refresher
	Devices       *session.Devices
	LinkRequests  *credential.LinkRequests
	Activator     *activation.Activator
	PasswordLogin *password.Login
	Passwords     *password.Changer
	EmailCodes    *emailcode.Sender
	CodeLogin     *emailcode.Login
	Disowner      *credential.Disowner
	Terms         *terms.Service
	MFALogin      *mfa.Login
	MFA           *mfa.Settings
	PasskeyLogin  *passkey.Login
	Passkeys      *passkey.Settings
	SSO           *sso.Flow
	Unlinker      *sso.Unlinker
	Registrar     *profile.Registrar
	Profile       *profile.Profile
	Emails        *profile.Emails
	Keys          ports.AccessTokens
	Authorizer    *openid.Authorizer
	Grants        *openid.Grants
	Inspector     *openid.Inspector
	SignOut       *openid.SignOut

	Checkouts    *checkout.Service
	Renewals     *checkout.Renewals
	Plans        *customer.Plans
	Preferences  *customer.Preferences
	Invoices     *customer.Invoices
	StripeEvents *subscription.Events
	Subscription *subscription.Viewer

	Corrections     *provision.Corrections
	Details         *tenant.Details
	Portfolio       *tenant.Portfolio
	Onboarding      *tenant.Onboarding
	Members         *member.Manager
	Departures      *member.Departures
	Handovers       *member.Handovers
	Closer          *member.Closer
	Invitations     *invitation.Sender
	BulkInvitations *invitation.BulkSender
	Invitees        *invitation.Acceptor
	Audit           *audit.Log
	Directory       *backend.Directory
	Feed            *backend.Feed

	Chart  *setup.Chart
	Units  *setup.Units
	Sales  *setup.Sales
	Export *export.Service

	Support *support.Consent
	Console Console

	// Ready reports whether the database answers, and takes writes.
	Ready func(context.Context) error
}

// Console is what the operators' operations call.
type Console struct {
	Reports       *report.Service
	Browser       *operator.Browser
	OrgLooks      *operator.OrgLooks
	UserLooks     *operator.UserLooks
	Organizations *operator.Organizations
	Billing       *operator.Billing
	Users         *operator.Users
	Visits        *operator.Visits
	Backlog       *operator.Backlog
	Log           *operator.Log
}
