import { Button, Divider, Text } from "@mantine/core";
import { IconUserPlus } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement, ReactNode } from "react";

import { api } from "../../api/api";
import { unwrap } from "../../api/problem";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { ChartToolbar } from "../../books/chart/ChartToolbar";
import { UnitToolbar } from "../../books/units/UnitToolbar";
import { announce } from "../../components/announcement";
import { Buttons } from "../../components/Buttons";
import { Failure } from "../../components/Failure";
import { Toolbar } from "../../components/Toolbar";
import { Waiting } from "../../components/Waiting";
import { formatCount } from "../../format";
import { NameForm } from "../../identity/settings/ProfileSection";
import { HandoverNotice } from "../../organization/handover/HandoverNotice";
import { NotPresident } from "../../organization/handover/NotPresident";
import { Invitations } from "../../organization/invitations/Invitations";
import { InviteForm } from "../../organization/invitations/InviteForm";
import { OrgDetailsForm } from "../../organization/OrgDetailsForm";
import { invitationsQuery } from "../../organization/queries";
import { useOrg } from "../../organization/useOrg";

export type StepProps = { done: boolean; next: () => void };

export function ProfileStep({ next }: StepProps): ReactElement {
  return (
    <>
      <HandoverNotice />
      <NotPresident />
      <Text>Welcome to LedgerIQ. This is how the rest of your board will see you.</Text>
      <NameForm action="Save and continue" done={next} />
    </>
  );
}

export function WorkspaceStep({ next }: StepProps): ReactElement {
  return <OrgDetailsForm action="Save and continue" done={next} />;
}

export function UnitsStep({ next }: StepProps): ReactElement {
  const { units } = useOrg().counts;
  return (
    <>
      <Text>
        {units > 0
          ? `You have ${formatCount(units, "unit")}.`
          : "Each home in your association is a unit. If you keep them in a spreadsheet, import it as it is."}
      </Text>
      <UnitToolbar quiet />
      <Onward>
        <Button variant={units > 0 ? "filled" : "default"} onClick={next}>
          {units > 0 ? "Continue" : "Add them later"}
        </Button>
      </Onward>
    </>
  );
}

export function InviteStep({ done, next }: StepProps): ReactElement {
  const skip = useRefetchingMutation(
    () => unwrap(api.PATCH("/api/onboarding/progress", { body: { step: "invite_member" } })),
    next,
  );
  const invitations = useQuery({ ...invitationsQuery, enabled: done });
  if (invitations.isLoading) return <Waiting />;
  // Inviting the owners from the roster also completes this step, though it brings in no board member.
  const invited = invitations.data?.items ?? [];
  if (!done || (invited.length > 0 && invited.every(({ role }) => role === "homeowner"))) {
    return (
      <>
        <Text>Bring in another board member, so that the association never depends on one person.</Text>
        <InviteForm close={announce} />
        <Onward>
          <Button variant="default" loading={skip.isPending} onClick={() => skip.mutate()}>
            It is only me for now
          </Button>
        </Onward>
        <Failure error={skip.error} />
      </>
    );
  }
  return (
    <>
      <Invitations />
      <Toolbar
        tools={[
          {
            title: "Invite someone else",
            icon: IconUserPlus,
            form: (close) => <InviteForm close={close} cancel={close} />,
          },
        ]}
      />
      <Onward>
        <Button onClick={next}>Continue</Button>
      </Onward>
    </>
  );
}

export function AccountsStep({ done, next }: StepProps): ReactElement {
  const { accounts } = useOrg().counts;
  return (
    <>
      <Text>
        {accounts > 0
          ? `Your chart has ${formatCount(accounts, "account")}.`
          : "Accounts are the headings under which your money is recorded. Start from a typical association's, or bring your own from QuickBooks, Xero or a spreadsheet."}
      </Text>
      <ChartToolbar quiet />
      {done && (
        <Onward>
          <Button onClick={next}>Finish</Button>
        </Onward>
      )}
    </>
  );
}

/** Sets the way to the next screen apart from this one's own buttons. */
function Onward({ children }: { children: ReactNode }): ReactElement {
  return (
    <>
      <Divider mt="xs" />
      <Buttons>{children}</Buttons>
    </>
  );
}
