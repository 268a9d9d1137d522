import { Group } from "@mantine/core";
import { IconAlertCircle, IconAlertTriangle, IconCircleCheck, IconInfoCircle } from "@tabler/icons-react";
import type { ReactElement, ReactNode } from "react";

import type { Tone } from "./tone";
import classes from "./tone.module.css";

const icons = { neutral: IconInfoCircle, good: IconCircleCheck, warning: IconAlertTriangle, danger: IconAlertCircle };

type Props = {
  tone?: Tone;
  /** "alert" interrupts a screen reader, and suits the answer to an action. "status" suits a standing condition. */
  role?: "alert" | "status";
  actions?: ReactNode;
  children: ReactNode;
};

export function Notice({ tone = "neutral", role = "alert", actions, children }: Props): ReactElement {
  const Glyph = icons[tone];
  return (
    <div className={classes.notice} data-tone={tone} role={role}>
      <Glyph aria-hidden />
      <div className={classes.noticeBody}>
        <div className={classes.noticeText}>{children}</div>
        {actions && <Group gap="xs">{actions}</Group>}
      </div>
    </div>
  );
}
