import type { ReactElement, ReactNode } from "react";

import type { Tone } from "./tone";
import classes from "./tone.module.css";

/** A status in a word or two. */
export function Tag({ tone = "neutral", children }: { tone?: Tone; children: ReactNode }): ReactElement {
  return (
    <span className={classes.tag} data-tone={tone}>
      {children}
    </span>
  );
}
