package operator

import (
	"context"
	"slices"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/outbox"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Safeguards stands between an operator's powers and a president's consent. The console refuses what would favour an
// operator's account. It cannot know every mailbox of theirs, so the board is also told of what is done.
type Safeguards struct {
	DB        ports.Transactions
	Operators ports.Operators
	Members   ports.Members
	Mail      *outbox.Queue
	AppURL    string
}

// refuseOwnOrg leaves an association that the operator belongs to for a colleague, or for a command.
func (s *Safeguards) refuseOwnOrg(ctx context.Context, who organization.Principal, orgID uuid.UUID) error {
	if !who.AtConsole() {
		return nil
	}
	if _, err := s.Members.Get(ctx, orgID, who.OperatorID); err != nil {
		return ports.OrElse(err, nil)
	}
	return operations.ErrOwnInterest.Saying("You belong to this association, so another operator must do this.")
}

// refuseOperator refuses the address of any operator, so that two cannot do each other a favour either.
func (s *Safeguards) refuseOperator(ctx context.Context, who organization.Principal, address domain.Email) error {
	if !who.AtConsole() {
		return nil
	}
	operators, err := s.Operators.List(ctx)
	if err == nil && operations.IsOperators(address, operators) {
		return operations.ErrOwnInterest
	}
	return err
}

// notice is one mail to a board. Deed completes "LedgerIQ support has".
type notice struct {
	deed string
	// to selects the readers.
	to func(organization.Members) organization.Members
	// once is a key for a mail that must not be repeated.
	once string
}

func theBoard(members organization.Members) organization.Members {
	return members.Holding(organization.PermissionAudit)
}

// theRestOfTheBoard leaves out the presidents, who get a mail of their own about a new one.
func theRestOfTheBoard(members organization.Members) organization.Members {
	return slices.DeleteFunc(theBoard(members), func(each organization.Member) bool {
		return each.Role == organization.RolePresident
	})
}

func thePayers(members organization.Members) organization.Members {
	return members.Holding(organization.PermissionPay)
}

func thePresidents(members organization.Members) organization.Members {
	return members.Holding(organization.PermissionGovern)
}

// tell mails the notice. The operator's reason is left out, since it is for the operators' log.
func (s *Safeguards) tell(ctx context.Context, org organization.Summary, n notice) error {
	var link string
	if org.SuspendedAt.IsZero() {
		link = domain.OrgLink(s.AppURL, "/history", org.ID)
	}
	return s.DB.Transact(ctx, func(ctx context.Context) error {
		members, err := s.Members.Of(ctx, org.ID)
		if err != nil {
			return err
		}
		for _, reader := range n.to(members) {
			// An unverified address may be a stranger's.
			if !reader.EmailVerified {
				continue
			}
			err := s.Mail.Add(ctx, domain.Mail{
				Template: domain.MailSupportActed,
				To:       reader.Email,
				OrgID:    org.ID,
				OrgName:  org.Name,
				About:    n.deed,
				Link:     link,
				DedupKey: n.once,
			})
			if err != nil {
				return err
			}
		}
		return nil
	})
}
