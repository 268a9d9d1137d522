import { CloseButton } from "@mantine/core";
import { IconCircleCheck } from "@tabler/icons-react";
import { useEffect, type ReactElement } from "react";
import { useLocation } from "react-router";

import { announce, useAnnouncement } from "../../components/announcement";
import classes from "./Announcement.module.css";

const shownFor = 10_000;

/** The live region stays on the page while empty, since screen readers ignore one that arrives with its text. */
export function Announcement(): ReactElement {
  const { current } = useAnnouncement();
  const { key } = useLocation();
  useEffect(() => () => announce(), [key]);
  useEffect(() => {
    const timer = current && setTimeout(() => announce(), shownFor);
    return () => clearTimeout(timer);
  }, [current]);

  return (
    <div className={classes.region} role="status">
      {current && (
        <div className={classes.message}>
          <IconCircleCheck aria-hidden />
          <span>{current.message}</span>
          <CloseButton aria-label="Dismiss" variant="transparent" c="inherit" onClick={() => announce()} />
        </div>
      )}
    </div>
  );
}
