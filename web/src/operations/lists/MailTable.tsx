import type { ReactElement } from "react";
import { api } from "../../api/api";
import { unwrap } from "../../api/problem";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { announce } from "../../components/announcement";
import { Failure } from "../../components/Failure";
import type { Column } from "../../components/table/column";
import { rowAction } from "../../components/table/rowAction";
import { Tag } from "../../components/Tag";
import { formatRecentTime } from "../../format";
import classes from "../console.module.css";
import type { Mail } from "../types";
import { inWords, outcomeOf } from "../labels";
import { Table } from "./Table";
import type { Pages } from "./usePages";

const columns: Column<Mail>[] = [
  {
    name: "Mail",
    width: "30%",
    cell: ({ template, to }) => (
      <>
        {inWords(template)}
        <span className={classes.quiet}>{to}</span>
      </>
    ),
  },
  { name: "Queued", width: "11rem", minor: true, cell: ({ queuedAt }) => formatRecentTime(queuedAt) },
  {
    name: "Outcome",
    cell: (mail) => (
      <>
        <Tag tone={outcomeOf(mail).tone}>{outcomeOf(mail).word}</Tag>
        {mail.lastError && <span className={classes.quiet}>{mail.lastError}</span>}
      </>
    ),
  },
];

/** Each mail, with what became of it. */
export function MailTable({ pages, empty }: { pages: Pages<Mail>; empty: string }): ReactElement {
  const retry = useRefetchingMutation(
    ({ id }: Mail) => unwrap(api.POST("/api/operator/mail/{id}/retry", { params: { path: { id } } })),
    () => announce("It is being tried again."),
  );
  const unsent = ({ status, attempts, to }: Mail): string | undefined =>
    status !== "sent" && attempts > 0 ? `the mail to ${to}` : undefined;
  const actions = pages.items?.some(unsent) ? rowAction("Retry", unsent, (mail) => retry.mutate(mail)) : undefined;
  return (
    <>
      <Failure error={retry.error} />
      <Table label="Mail" pages={pages} empty={empty} columns={columns} rowKey={({ id }) => id} actions={actions} />
    </>
  );
}
