import { IconLogout, IconSettings } from "@tabler/icons-react";
import type { ReactElement } from "react";
import { NavLink } from "react-router";

import type { Profile } from "../../api/types";
import type { Destination } from "./destinations";
import classes from "./Menu.module.css";

export type MenuProps = {
  destinations: Destination[];
  /** Stands apart at the foot of the pages. It is Settings unless given. */
  last?: Destination;
  user: Profile["user"];
  signOut: () => void;
};

const settings: Destination = { to: "/settings", name: "Settings", icon: IconSettings };

/** Every page, and beneath them who is signed in. Only the pages scroll, so signing out stays in sight. */
export function Menu({
  destinations,
  last = settings,
  user,
  signOut,
  chosen,
}: MenuProps & { chosen?: () => void }): ReactElement {
  return (
    <>
      <nav className={classes.pages} aria-label={chosen ? "All pages" : "Main"}>
        {[...destinations, last].map(({ to, name, icon: Glyph, exact }) => (
          <NavLink key={to} to={to} end={exact} className={classes.item} onClick={chosen}>
            <Glyph aria-hidden />
            {name}
          </NavLink>
        ))}
      </nav>
      <div className={classes.account}>
        <div className={classes.user}>
          <strong>{user.fullName}</strong>
          <span title={user.email}>{user.email}</span>
        </div>
        <button type="button" className={classes.item} onClick={signOut}>
          <IconLogout aria-hidden />
          Sign out
        </button>
      </div>
    </>
  );
}
