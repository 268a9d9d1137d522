import { Checkbox, NativeSelect, Text, TextInput } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState, type ReactElement } from "react";

import { api } from "../../api/api";
import { fieldError, unwrap } from "../../api/problem";
import type { AccountType, Fund, LedgerAccount } from "../../api/types";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { Form, type FieldReader } from "../../components/Form";
import type { CloseProps } from "../../components/FormDrawer";
import { RemovableForm } from "../../components/RemovableForm";
import { selectOptions } from "../../format";
import { accountTypeDescriptions, fundNames } from "../labels";
import { accountsQuery } from "../queries";
import { accountTitle, inTreeOrder } from "./tree";

/** Adds an account, or edits the one given. */
export function AccountForm({ account, close }: CloseProps & { account?: LedgerAccount }): ReactElement {
  const [type, setType] = useState<AccountType>(account?.type ?? "asset");
  const [fund, setFund] = useState<Fund>(account?.fund ?? "operating");
  const parents = inTreeOrder(useQuery(accountsQuery).data ?? []).filter(
    (other) =>
      other.type === type &&
      (!other.archived || other.id === account?.parentId) &&
      ![other, ...other.ancestors].some(({ id }) => id === account?.id),
  );
  const save = useRefetchingMutation(
    (field: FieldReader) => {
      const [name, number, parentId] = [field("name"), field("number"), field("parentId") || null];
      const body = { name, number, parentId, type, fund };
      return unwrap(
        account
          ? api.PATCH("/api/accounts/{id}", {
              params: { path: { id: account.id } },
              body: { ...body, archived: field("archived") !== "" },
            })
          : api.POST("/api/accounts", { body }),
      );
    },
    (saved) => close(`${account ? "Saved" : "Added"} ${accountTitle(saved)}.`),
  );
  const field = (name: string): { name: string; error?: string } => ({ name, error: fieldError(save.error, name) });

  return (
    <Form
      action={account ? "Save account" : "Add account"}
      mutation={save}
      fields={["name", "number", "type", "parentId", "archived"]}
      cancel={close}
    >
      <TextInput
        {...field("name")}
        label="Account name"
        autoComplete="off"
        defaultValue={account?.name}
        required
        withAsterisk={false}
      />
      <TextInput {...field("number")} label="Number (optional)" autoComplete="off" defaultValue={account?.number} />
      <NativeSelect
        {...field("type")}
        label="Type"
        data={selectOptions(accountTypeDescriptions)}
        value={type}
        onChange={(event) => setType(event.currentTarget.value as AccountType)}
      />
      <NativeSelect
        name="fund"
        label="Fund"
        description="Operating pays running costs. Reserve saves for long-term repairs."
        data={selectOptions(fundNames)}
        value={fund}
        onChange={(event) => setFund(event.currentTarget.value as Fund)}
      />
      <NativeSelect
        {...field("parentId")}
        label="Sub-account of"
        data={[
          { value: "", label: "None" },
          ...parents.map((p) => ({
            value: p.id,
            label: [accountTitle(p), ...p.ancestors.slice(-1).map(({ name }) => name)].join(", under "),
          })),
        ]}
        defaultValue={account?.parentId}
        onChange={({ target }) => setFund((!account && parents.find(({ id }) => id === target.value)?.fund) || fund)}
      />
      {account && (
        <Checkbox
          {...field("archived")}
          label="Archived: keep its history, but stop using it"
          defaultChecked={account.archived}
        />
      )}
    </Form>
  );
}

export function EditAccount({ account, close }: CloseProps & { account: LedgerAccount }): ReactElement {
  const remove = useRefetchingMutation<unknown, FieldReader>(
    () => unwrap(api.DELETE("/api/accounts/{id}", { params: { path: { id: account.id } } })),
    () => close(`Removed ${accountTitle(account)}.`),
  );
  if (useQuery(accountsQuery).data?.some(({ parentId }) => parentId === account.id)) {
    return (
      <>
        <AccountForm account={account} close={close} />
        <Text c="dimmed">To remove this account, first move or remove its sub-accounts.</Text>
      </>
    );
  }
  return (
    <RemovableForm
      action="Remove this account"
      warning={`${accountTitle(account)} will be deleted. That works only while nothing has been recorded in it.`}
      remove={remove}
    >
      <AccountForm account={account} close={close} />
    </RemovableForm>
  );
}
