import type { ReactElement } from "react";

import type { AuditEntry } from "../api/types";
import { List } from "../components/List";
import { Row } from "../components/Section";
import { formatDateTime } from "../format";

export function HistoryEntries({ label, entries }: { label: string; entries: AuditEntry[] }): ReactElement {
  return (
    <List label={label} items={entries} pageSize={Infinity}>
      {(entry) => <Row name={entry.summary} detail={`${entry.actor} · ${formatDateTime(entry.at)}`} />}
    </List>
  );
}
