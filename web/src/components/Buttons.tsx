import type { ReactElement, ReactNode } from "react";

import classes from "./page.module.css";

/** A row of buttons, which wraps and fills the width on a phone. */
export function Buttons({ children }: { children: ReactNode }): ReactElement {
  return <div className={classes.buttons}>{children}</div>;
}
