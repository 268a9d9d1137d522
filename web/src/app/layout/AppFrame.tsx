import { Suspense, type ReactElement, type ReactNode } from "react";
import { createPortal } from "react-dom";

import { Waiting } from "../../components/Waiting";
import classes from "./AppFrame.module.css";
import { Announcement } from "./Announcement";
import { Logo } from "./Logo";

type Props = { switcher?: ReactNode; menu?: ReactNode; tabs?: ReactNode; children: ReactNode };

/** The frame of the signed-in pages: a sidebar on a desktop, and a top bar with tabs at the bottom on a phone. */
export function AppFrame({ switcher, menu, tabs, children }: Props): ReactElement {
  return (
    <div className={classes.frame}>
      <header className={classes.sidebar}>
        <Logo className={classes.logo} />
        {switcher}
        <div className={classes.menu}>{menu}</div>
      </header>
      <main className={classes.main}>
        <Suspense fallback={<Waiting />}>{children}</Suspense>
      </main>
      {/* Outside the app's container, which older browsers would fix it to in place of the screen. */}
      {createPortal(
        <div className={classes.dock}>
          <Announcement />
          <div className={classes.tabs}>{tabs}</div>
        </div>,
        document.body,
      )}
    </div>
  );
}
