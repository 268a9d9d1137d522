import type { ReactElement } from "react";
import { Link, Outlet, useMatch } from "react-router";

import { wasSignedIn } from "../../session/storage";
import { PublicFrame } from "./PublicFrame";
import classes from "./PublicFrame.module.css";

const pricingSections = { plans: "Plans", start: "Getting started", questions: "Questions" };

export function PublicLayout(): ReactElement {
  const onPricing = useMatch("/pricing") !== null;
  const [to, name] = useMatch("/login")
    ? ["/pricing", "See plans"]
    : wasSignedIn()
      ? ["/dashboard", "Dashboard"]
      : ["/login", "Sign in"];
  const links = (
    <nav className={classes.links} aria-label="Main">
      {onPricing &&
        Object.entries(pricingSections).map(([id, title]) => (
          <a key={id} className={classes.jump} href={`#${id}`}>
            {title}
          </a>
        ))}
      <Link className={classes.corner} to={to}>
        {name}
      </Link>
    </nav>
  );
  return (
    <PublicFrame links={links} fullWidth={onPricing}>
      <Outlet />
    </PublicFrame>
  );
}
