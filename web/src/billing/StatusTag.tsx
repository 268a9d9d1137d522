import type { ReactElement } from "react";

import type { OrgStatus } from "../api/types";
import { Tag } from "../components/Tag";
import type { Tone } from "../components/tone";
import { statusNames } from "./labels";

const tones: Record<OrgStatus, Tone> = {
  provisioning: "neutral",
  active: "good",
  past_due: "warning",
  read_only: "danger",
  archived: "neutral",
  suspended: "danger",
};

export function StatusTag({ status }: { status: OrgStatus }): ReactElement {
  return <Tag tone={tones[status]}>{statusNames[status]}</Tag>;
}
