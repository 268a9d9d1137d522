import type { ReactElement } from "react";
import { Link } from "react-router";

import classes from "./Logo.module.css";

export function Logo({ className = "" }: { className?: string }): ReactElement {
  return (
    <Link to="/" className={`${classes.logo ?? ""} ${className}`} aria-label="LedgerIQ">
      <img src="/favicon.svg" alt="" width={32} height={32} />
      <span>
        Ledger<span className={classes.accent}>IQ</span>
      </span>
    </Link>
  );
}
