import { Button } from "@mantine/core";
import { IconPlus, IconUpload } from "@tabler/icons-react";
import type { ReactElement } from "react";

import { api } from "../../api/api";
import { unwrap } from "../../api/problem";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { announce } from "../../components/announcement";
import { Failure } from "../../components/Failure";
import { Toolbar } from "../../components/Toolbar";
import { formatCount } from "../../format";
import { useOrg } from "../../organization/useOrg";
import { AccountForm } from "./AccountForm";
import { ImportChart } from "./ImportChart";

/** Buttons to import accounts, add one, or start from the starter chart. */
export function ChartToolbar({ quiet }: { quiet?: boolean }): ReactElement {
  const none = useOrg().counts.accounts === 0;
  const starter = useRefetchingMutation(
    () => unwrap(api.POST("/api/accounts/starter")),
    ({ added }) => announce(`Added ${formatCount(added, "account")}. You can change any of them.`),
  );
  return (
    <>
      <Toolbar
        tools={[
          { title: "Import a chart", icon: IconUpload, wide: true, form: (close) => <ImportChart close={close} /> },
          {
            title: "Add an account",
            icon: IconPlus,
            main: !none && !quiet,
            form: (close) => <AccountForm close={close} />,
          },
        ]}
      >
        {none && (
          <Button loading={starter.isPending} onClick={() => starter.mutate()}>
            Use the starter chart
          </Button>
        )}
      </Toolbar>
      <Failure error={starter.error} />
    </>
  );
}
