import { Checkbox, VisuallyHidden } from "@mantine/core";
import { useMemo, useState, type ReactElement } from "react";

import type { LedgerAccount } from "../../api/types";
import type { Column } from "../../components/table/column";
import { DataTable } from "../../components/table/DataTable";
import type { GroupHeading, TableProps } from "../../components/table/PagedTable";
import { Tag } from "../../components/Tag";
import { formatCount } from "../../format";
import { searchIn } from "../../search";
import { accountTypeNames, fundNames } from "../labels";
import { FoldButton } from "./FoldButton";
import { accountsInUse, inTreeOrder, visibleAccounts, type AccountWithAncestors } from "./tree";
import classes from "./tree.module.css";

type Account = AccountWithAncestors;
type Props = { accounts: LedgerAccount[]; actions?: TableProps<LedgerAccount>["actions"] };

// A parent's name also finds the accounts beneath it.
const find = searchIn(({ number, name, fund, ancestors }: Account) => [
  number,
  name,
  fundNames[fund],
  ...ancestors.map((ancestor) => ancestor.name),
]);

/** The chart as a tree: each type, and each account with sub-accounts, folds. */
export function ChartTable({ accounts, actions }: Props): ReactElement {
  const [withArchived, setWithArchived] = useState(false);
  // The IDs of folded accounts, and the names of folded types.
  const [folded, setFolded] = useState<ReadonlySet<string>>(new Set());
  const foldProps = (key: string): { open: boolean; toggle: () => void } => ({
    open: !folded.has(key),
    toggle: () => setFolded(new Set(folded.has(key) ? [...folded].filter((k) => k !== key) : [...folded, key])),
  });

  const rows = useMemo(
    () => (withArchived ? inTreeOrder(accounts) : accountsInUse(accounts)),
    [accounts, withArchived],
  );
  const parents = new Set(rows.map(({ parentId }) => parentId));

  const nameCell = ({ id, name, ancestors, archived }: Account): ReactElement => (
    <div className={classes.account}>
      {parents.has(id) ? <FoldButton {...foldProps(id)}>{name}</FoldButton> : name} {archived && <Tag>Archived</Tag>}
      {ancestors.length > 0 && <VisuallyHidden>Under {ancestors.at(-1)?.name}</VisuallyHidden>}
    </div>
  );
  const columns: Column<Account>[] = [
    { name: "Account", cell: nameCell, sortKey: ({ name }) => name },
    ...otherColumns,
  ];

  const arrange = (found: Account[], all: Account[]): (Account | GroupHeading)[] =>
    Object.entries(accountTypeNames).flatMap(([type, name]) => {
      const ofType = found.filter((account) => account.type === type);
      const heading = (
        <FoldButton {...foldProps(type)}>
          {name} <span className={classes.quiet}>· {formatCount(ofType.length, "account")}</span>
        </FoldButton>
      );
      const below = folded.has(type) ? [] : visibleAccounts(all, ofType, folded);
      return ofType.length > 0 ? [{ group: type, heading }, ...below] : [];
    });

  return (
    <DataTable<Account>
      label="Accounts"
      noun="account"
      rows={rows}
      rowKey={({ id }) => id}
      columns={columns}
      sortedBy={accounts.some(({ number }) => number) ? "Number" : "Account"}
      // Unfolding for a new search keeps its matches from being hidden.
      search={{ label: "Find an account", find, changed: () => setFolded(new Set()) }}
      arrange={arrange}
      actions={actions}
      depthOf={({ ancestors }) => ancestors.length}
      pageSize={200}
      filters={
        accounts.some(({ archived }) => archived) && (
          <Checkbox
            label="Show archived accounts"
            checked={withArchived}
            onChange={(event) => setWithArchived(event.currentTarget.checked)}
          />
        )
      }
    />
  );
}

const otherColumns: Column<Account>[] = [
  { name: "Number", width: "9rem", inlineOnCard: true, cell: ({ number }) => number, sortKey: ({ number }) => number },
  {
    name: "Fund",
    width: "9rem",
    inlineOnCard: true,
    cell: ({ fund }) => <Tag tone={fund === "reserve" ? "good" : "neutral"}>{fundNames[fund]}</Tag>,
    sortKey: ({ fund }) => fund,
  },
];
