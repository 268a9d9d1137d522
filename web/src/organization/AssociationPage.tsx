import { Button, Text } from "@mantine/core";
import { IconBuildingCommunity, IconFolder, IconShieldLock } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link } from "react-router";

import { api } from "../api/api";
import { unwrap } from "../api/problem";
import { useFirstLoad } from "../api/useFirstLoad";
import { useRefetchingMutation } from "../api/useRefetchingMutation";
import { ExportRecordsRow } from "../components/ExportRecordsRow";
import { Form, type FieldReader } from "../components/Form";
import type { CloseProps } from "../components/FormDrawer";
import { PageHeader } from "../components/PageHeader";
import { EditableRow, Row, Section } from "../components/Section";
import { Waiting } from "../components/Waiting";
import { ownSession } from "../session/store";
import { months, zoneName } from "./labels";
import { LeaveSection } from "./members/LeaveSection";
import { OrgDetailsForm } from "./OrgDetailsForm";
import { supportAccessQuery } from "./queries";
import { SupportSection } from "./SupportSection";
import { useOrg } from "./useOrg";

export default function AssociationPage(): ReactElement {
  const org = useOrg();
  const loading = useFirstLoad(useQuery({ ...supportAccessQuery, enabled: org.can("audit") }));
  if (loading) {
    return <Waiting />;
  }

  const fiscalYear = `Fiscal year starts in ${months[org.fiscalYearStartMonth - 1] ?? ""}`;
  const details = {
    name: org.name,
    detail: [org.address, org.timeZone && zoneName(org.timeZone), fiscalYear].filter(Boolean).join(" · "),
  };
  const twoStep = org.requireMfa
    ? { name: "Required of everyone", detail: "Anyone without it is asked to turn it on before they see anything." }
    : { name: "Each person’s choice", detail: "Requiring it keeps out anyone who learns someone’s password." };

  return (
    <>
      <PageHeader title="Association" about="Its details, its security and its records." />
      <div className="card">
        <Section title="Details" icon={IconBuildingCommunity}>
          {org.can("set_up") ? (
            <EditableRow
              {...details}
              action="Edit details"
              form={(close) => <OrgDetailsForm action="Save details" done={() => close("Saved.")} cancel={close} />}
            />
          ) : (
            <Row {...details} />
          )}
        </Section>
        <Section title="Two-step verification" icon={IconShieldLock}>
          {org.can("secure") ? (
            <EditableRow
              {...twoStep}
              action={org.requireMfa ? "Stop requiring it" : "Require it"}
              title="Two-step verification"
              form={(close) => <RequireMfaForm close={close} />}
            />
          ) : (
            <Row {...twoStep} />
          )}
        </Section>
        {org.can("audit") && (
          <Section title="Records" icon={IconFolder}>
            <Row name="Activity" detail="Imports, and changes to people, units, billing and security.">
              <Button variant="default" component={Link} to="/history">
                See all activity
              </Button>
            </Row>
            {org.can("export") && <ExportRecordsRow />}
          </Section>
        )}
        {org.can("audit") && <SupportSection />}
        {ownSession() && <LeaveSection />}
      </div>
    </>
  );
}

function RequireMfaForm({ close }: CloseProps): ReactElement {
  const { requireMfa } = useOrg();
  const toggle = useRefetchingMutation<unknown, FieldReader>(
    () => unwrap(api.PATCH("/api/org", { body: { requireMfa: !requireMfa } })),
    () => close(),
  );
  return (
    <Form action={requireMfa ? "Make it optional" : "Require it of everyone"} mutation={toggle} cancel={close}>
      <Text>
        {requireMfa
          ? "People who have it keep it, but may turn it off."
          : "Everyone, you included, will need an authenticator app on their phone to see the association."}
      </Text>
    </Form>
  );
}
