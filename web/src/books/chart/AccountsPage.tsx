import { Box, Checkbox, Stack, Text, Title } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState, type ReactElement } from "react";

import { api } from "../../api/api";
import { unwrap } from "../../api/problem";
import { EmptyState } from "../../components/EmptyState";
import { Failure } from "../../components/Failure";
import { Heading } from "../../components/Heading";
import { List } from "../../components/List";
import { RemovableForm } from "../../components/RemovableForm";
import { EditableRow, Row } from "../../components/Section";
import { Waiting } from "../../components/Waiting";
import { formatCount } from "../../format";
import { useOrg } from "../../organization/useOrg";
import { accountTypeNames } from "../labels";
import { accountsQuery } from "../queries";
import { AccountForm } from "./AccountForm";
import { ChartToolbar } from "./ChartToolbar";
import { accountTitle, inTreeOrder, type AccountWithAncestors } from "./tree";

export default function AccountsPage(): ReactElement {
  const { can, counts } = useOrg();
  const { data: accounts = [], error, isPending, isSuccess, refetch } = useQuery(accountsQuery);
  const [withArchived, setWithArchived] = useState(false);
  const shown = inTreeOrder(accounts).filter(({ archived }) => withArchived || !archived);

  return (
    <>
      <div>
        <Heading>Chart of accounts</Heading>
        <Text c="dimmed">
          {counts.accounts > 0
            ? formatCount(counts.accounts, "account")
            : "The headings under which your money is recorded."}
        </Text>
      </div>
      {can("set_up") && <ChartToolbar />}
      {isPending && <Waiting />}
      <Failure error={error} retry={refetch} />
      {isSuccess && accounts.length === 0 && (
        <EmptyState title="No accounts yet.">
          {can("set_up")
            ? "The starter chart suits most associations, and you can change any of it. Or bring your own from QuickBooks, Xero or a spreadsheet."
            : "They will show here once your board has added them."}
        </EmptyState>
      )}
      {accounts.some(({ archived }) => archived) && (
        <Checkbox
          label="Show archived accounts"
          checked={withArchived}
          onChange={(event) => setWithArchived(event.currentTarget.checked)}
        />
      )}
      {Object.entries(accountTypeNames).map(([type, name]) => {
        const ofType = shown.filter((account) => account.type === type);
        return (
          ofType.length > 0 && (
            <Stack key={type} gap="xs">
              <Title order={2}>{name}</Title>
              <List label={name} items={ofType}>
                {(account) => <AccountRow account={account} />}
              </List>
            </Stack>
          )
        );
      })}
    </>
  );
}

function AccountRow({ account }: { account: AccountWithAncestors }): ReactElement {
  const { can } = useOrg();
  const parent = account.ancestors.at(-1);
  const notes = [
    parent && `Under ${parent.name}`,
    account.fund === "reserve" && "Reserve fund",
    account.archived && "Archived",
  ];
  const row = { name: accountTitle(account), detail: notes.filter(Boolean).join(" · ") };
  return (
    <Box pl={16 * Math.min(account.ancestors.length, 4)}>
      {can("set_up") ? (
        <EditableRow
          {...row}
          action="Edit"
          actionLabel={`Edit ${row.name}`}
          form={(close) => (
            <RemovableForm
              action="Remove this account"
              warning={`${row.name} will be deleted. That works only while nothing has been recorded in it.`}
              remove={() => unwrap(api.DELETE("/api/accounts/{id}", { params: { path: { id: account.id } } }))}
            >
              <AccountForm account={account} close={close} />
            </RemovableForm>
          )}
        />
      ) : (
        <Row {...row} />
      )}
    </Box>
  );
}
