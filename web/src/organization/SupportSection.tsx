import { Button, NativeSelect, Text } from "@mantine/core";
import { IconLifebuoy } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { api } from "../api/api";
import { unwrap } from "../api/problem";
import { useRefetchingMutation } from "../api/useRefetchingMutation";
import { announce } from "../components/announcement";
import { Failure } from "../components/Failure";
import { Form, type FieldReader } from "../components/Form";
import { useDrawer, type CloseProps } from "../components/FormDrawer";
import { Row, Section } from "../components/Section";
import { formatDateTime } from "../format";
import { supportAccessQuery } from "./queries";
import { useOrg } from "./useOrg";

const lengths = [
  { value: "1", label: "1 hour" },
  { value: "4", label: "4 hours" },
  { value: "24", label: "1 day" },
  { value: "72", label: "3 days" },
];

/** Shows the board whether support may look, and lets a president decide. */
export function SupportSection(): ReactElement {
  const decides = useOrg().can("govern");
  const { data, error, refetch } = useQuery(supportAccessQuery);
  const [drawer, open] = useDrawer();
  const end = useRefetchingMutation(
    () => unwrap(api.DELETE("/api/org/support-access")),
    () => announce("Support can no longer look."),
  );
  const allow = (): void => open({ title: "Let support look", form: (close) => <AllowForm close={close} /> });
  return (
    <Section title="LedgerIQ support" icon={IconLifebuoy}>
      <Failure error={error} retry={refetch} />
      {data && (
        <Row
          name={data.until ? `Can look until ${formatDateTime(data.until)}` : "Cannot see your pages"}
          detail={
            data.until
              ? "They cannot change or download anything. Activity shows who looked, when and why."
              : "If you need help, a president can let them look for a few hours."
          }
        >
          {decides && (
            <Button variant="default" loading={end.isPending} onClick={data.until ? () => end.mutate() : allow}>
              {data.until ? "End it now" : "Let support look"}
            </Button>
          )}
        </Row>
      )}
      <Failure error={end.error} />
      {drawer}
    </Section>
  );
}

function AllowForm({ close }: CloseProps): ReactElement {
  const allow = useRefetchingMutation(
    (field: FieldReader) => unwrap(api.POST("/api/org/support-access", { body: { hours: Number(field("hours")) } })),
    () => close("Support can now look."),
  );
  return (
    <Form action="Allow it" mutation={allow} cancel={close}>
      <Text>
        LedgerIQ support will be able to read your units, accounts, people and books. They cannot change or download
        anything. You can end it at any time, and Activity shows who looked, when and why.
      </Text>
      <NativeSelect name="hours" label="For how long" data={lengths} defaultValue="24" />
    </Form>
  );
}
