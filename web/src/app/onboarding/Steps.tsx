import { Button, Text } from "@mantine/core";
import type { ReactElement } from "react";

import { api } from "../../api/api";
import { unwrap } from "../../api/problem";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { ChartToolbar } from "../../books/chart/ChartToolbar";
import { UnitToolbar } from "../../books/units/UnitToolbar";
import { Failure } from "../../components/Failure";
import { Toolbar } from "../../components/Toolbar";
import { formatCount } from "../../format";
import { NameForm } from "../../identity/settings/ProfileSection";
import { Invitations } from "../../organization/members/Invitations";
import { InviteForm } from "../../organization/members/InviteForm";
import { OrgDetailsForm } from "../../organization/OrgDetailsForm";
import { useOrg } from "../../organization/useOrg";

export type StepProps = { done: boolean; next: () => void };

export function ProfileStep({ next }: StepProps): ReactElement {
  return (
    <>
      <Text>This is how the rest of your board will see you.</Text>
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
      <UnitToolbar />
      <Button className="onward" variant={units > 0 ? "filled" : "default"} onClick={next}>
        {units > 0 ? "Continue" : "Add them later"}
      </Button>
    </>
  );
}

export function InviteStep({ done, next }: StepProps): ReactElement {
  const skip = useRefetchingMutation(
    () => unwrap(api.PATCH("/api/onboarding/progress", { body: { step: "invite_member" } })),
    next,
  );
  if (!done) {
    return (
      <>
        <Text>Bring in another board member, so that the association never depends on one person.</Text>
        <InviteForm close={() => undefined} />
        <Button variant="default" loading={skip.isPending} onClick={() => skip.mutate()}>
          It is only me for now
        </Button>
        <Failure error={skip.error} />
      </>
    );
  }
  return (
    <>
      <Invitations />
      <Toolbar
        tools={[{ name: "Invite someone else", form: (close) => <InviteForm close={close} cancel={close} /> }]}
      />
      <Button className="onward" onClick={next}>
        Continue
      </Button>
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
      <ChartToolbar />
      {done && (
        <Button className="onward" onClick={next}>
          Finish
        </Button>
      )}
    </>
  );
}
