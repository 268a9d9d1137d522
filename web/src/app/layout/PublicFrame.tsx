import { Suspense, type ReactElement, type ReactNode } from "react";

import { Waiting } from "../../components/Waiting";
import { Footer } from "./Footer";
import { Logo } from "./Logo";
import classes from "./PublicFrame.module.css";

type Props = {
  links?: ReactNode;
  /** For a page that fills the width, and sets its own margins. */
  fullWidth?: boolean;
  children: ReactNode;
};

/** The header and footer of the pages that need no session. */
export function PublicFrame({ links, fullWidth, children }: Props): ReactElement {
  return (
    <>
      <header className="deep">
        <div className={classes.bar}>
          <Logo />
          {links}
        </div>
      </header>
      <main className={fullWidth ? classes.main : classes.backdrop}>
        <Suspense fallback={<Waiting />}>{children}</Suspense>
      </main>
      <Footer />
    </>
  );
}
