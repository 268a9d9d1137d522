import type { ReactElement } from "react";

import { Notice } from "../../components/Notice";
import { useProfile } from "../useProfile";

/** Warns the president of an association that has ended, who may be the last person able to reach its records. */
export function LastKeeperNotice({ only }: { only?: string }): ReactElement[] {
  return useProfile()
    .organizations.filter(
      ({ id, role, status }) => role === "president" && status === "archived" && id === (only ?? id),
    )
    .map(({ id, name }) => (
      <Notice key={id} tone="warning">
        <strong>If you are the last person in {name}, nobody will be able to download or reopen its records.</strong>{" "}
        Download them first, under Billing.
      </Notice>
    ));
}
