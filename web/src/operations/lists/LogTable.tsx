import type { ReactElement } from "react";
import { api } from "../../api/api";
import { TextLink } from "../../components/TextLink";
import { formatRecentTime } from "../../format";
import classes from "../console.module.css";
import { subjectOf } from "../labels";
import { Table } from "./Table";
import { usePages } from "./usePages";

/** The operators' log: all of it, or what was done to one association or person. */
export function LogTable({ subjectId }: { subjectId?: string }): ReactElement {
  const pages = usePages(["log", subjectId], (paging) =>
    api.GET("/api/operator/log", { params: { query: { subjectId, ...paging } } }),
  );
  return (
    <Table
      label="Log entries"
      pages={pages}
      empty="Nothing has been done yet."
      rowKey={({ id }) => id}
      columns={[
        {
          name: "Action",
          cell: (entry) => {
            const { name, to } = subjectOf(entry);
            return (
              <>
                {entry.command}
                <span className={classes.quiet}>{to ? <TextLink to={to}>{name}</TextLink> : name}</span>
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
