import type { Icon } from "@tabler/icons-react";
import type { ReactElement } from "react";

import type { Tone } from "./tone";
import classes from "./tone.module.css";

/** A decorative icon on a tinted tile. */
export function Emblem({ icon: Glyph, tone = "good" }: { icon: Icon; tone?: Tone }): ReactElement {
  return (
    <span className={classes.emblem} data-tone={tone} aria-hidden>
      <Glyph />
    </span>
  );
}

/** Stands in for a person's picture. */
export function Initials({ name }: { name: string }): ReactElement {
  const letters = name.match(/(?<=^|\s)\p{L}/gu) ?? [];
  return (
    <span className={classes.emblem} data-tone="good" data-round aria-hidden>
      {[letters[0], letters.slice(1).at(-1)].join("").toUpperCase()}
    </span>
  );
}
