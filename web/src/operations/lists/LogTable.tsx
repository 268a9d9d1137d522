import type { ReactElement } from "react";
import { api } from "../../api/api";
import { Card } from "../../components/Card";
import { TextLink } from "../../components/TextLink";
import { formatRecentTime } from "../../format";
import classes from "../console.module.css";
import { actionOf, subjectOf } from "../labels";
import { Table } from "./Table";
import { usePages } from "./usePages";

/** What operators have done to one association or person, and why. */
export function OperatorActions({ subjectId }: { subjectId: string }): ReactElement {
  return (
    <Card
      title="What operators did"
      aside={<TextLink to={`/operator/log?about=${subjectId}`}>See who looked</TextLink>}
    >
      <LogTable subjectId={subjectId} withoutLooks />
    </Card>
  );
}

export function LogTable(filter: { subjectId?: string; withoutLooks: boolean }): ReactElement {
  const pages = usePages(["log", filter], (paging) =>
    api.GET("/api/operator/log", { params: { query: { ...filter, ...paging } } }),
  );
  return (
    <Table
      label="Log entries"
      pages={pages}
      empty="Nothing so far."
      rowKey={({ id }) => id}
      columns={[
        {
          name: "Action",
          cell: (entry) => {
            const { name, to } = subjectOf(entry);
            return (
              <>
                {actionOf(entry.command)}
                {!filter.subjectId && (
                  <span className={classes.quiet}>{to ? <TextLink to={to}>{name}</TextLink> : name}</span>
                )}
              </>
            );
          },
        },
        {
          name: "Operator",
          cell: ({ operator, at }) => (
            <>
              {operator}
              <span className={classes.quiet}>{formatRecentTime(at)}</span>
            </>
          ),
        },
        { name: "Reason", cell: ({ reason }) => reason && <bdi>{reason}</bdi>, leadOnCard: () => "Reason:" },
      ]}
    />
  );
}
