import {
  IconBuildingCommunity,
  IconCreditCard,
  IconHome,
  IconShieldLock,
  IconUpload,
  IconUsers,
  type Icon,
} from "@tabler/icons-react";
import type { ReactElement } from "react";

import type { AuditCategory, AuditEntry } from "../../api/types";
import { Emblem } from "../../components/Emblem";
import { formatRecentTime } from "../../format";
import classes from "./Activity.module.css";
import { sentenceOf, type Run, type Sentence } from "./sentences";

const icons: Record<AuditCategory, Icon> = {
  billing: IconCreditCard,
  membership: IconUsers,
  security: IconShieldLock,
  import: IconUpload,
  organization: IconBuildingCommunity,
};

export function Activity({ label, runs }: { label: string; runs: Run[] }): ReactElement {
  return (
    <ul className={classes.activity} aria-label={label}>
      {runs.map(({ entries, ...sentence }) => {
        const [newest] = entries;
        return (
          <li key={newest.id}>
            <Emblem icon={newest.action.startsWith("unit.") ? IconHome : icons[newest.category]} tone="neutral" />
            <div>
              <Told {...sentence} />
              <time className={classes.quiet} dateTime={newest.at}>
                {formatRecentTime(newest.at)}
              </time>
              {entries.length > 1 && <Unfolded entries={entries} />}
            </div>
          </li>
        );
      })}
    </ul>
  );
}

// Isolated, so that a name in a right-to-left script does not reorder the sentence.
function Told({ who, what }: Sentence): ReactElement {
  return (
    <div>
      {who && (
        <strong>
          <bdi>{who}</bdi>{" "}
        </strong>
      )}
      {what}
    </div>
  );
}

function Unfolded({ entries }: { entries: AuditEntry[] }): ReactElement {
  return (
    <details className={classes.each}>
      <summary>Show each</summary>
      <ul>
        {entries.map((entry) => (
          <li key={entry.id}>
            <Told {...sentenceOf(entry)} />
            <time className={classes.quiet} dateTime={entry.at}>
              {formatRecentTime(entry.at)}
            </time>
          </li>
        ))}
      </ul>
    </details>
  );
}
