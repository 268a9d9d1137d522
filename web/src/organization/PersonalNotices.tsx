import { useQuery } from "@tanstack/react-query";
import { useState, type ReactElement } from "react";

import { Notice } from "../components/Notice";
import { formatDateTime } from "../format";
import { useProfile } from "../identity/useProfile";
import { MyInvitations } from "./invitations/MyInvitations";
import { myInvitationsQuery } from "./queries";

const warnedFor = 30 * 24 * 60 * 60_000;

/** When the reader's own membership ends, if that is soon. */
function useNearEnd(): string | undefined {
  const { currentOrg, supportVisit } = useProfile();
  // A visit has a banner of its own.
  const endsAt = supportVisit ? undefined : currentOrg?.endsAt;
  const [now] = useState(Date.now);
  return endsAt && Date.parse(endsAt) - now < warnedFor ? endsAt : undefined;
}

export function useHasPersonalNotices(): boolean {
  const invited = Boolean(useQuery(myInvitationsQuery).data?.items.length);
  return useNearEnd() !== undefined || invited;
}

/** What concerns the reader and not the association, for each page that someone lands on. */
export function PersonalNotices(): ReactElement {
  const endsAt = useNearEnd();
  return (
    <>
      {endsAt && (
        <Notice tone="warning" role="status">
          <strong>Your access ends on {formatDateTime(endsAt)}.</strong> If you need longer, ask the president.
        </Notice>
      )}
      <MyInvitations />
    </>
  );
}
