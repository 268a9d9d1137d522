import { IconLogout, IconSettings } from "@tabler/icons-react";
import type { ReactElement } from "react";
import { NavLink } from "react-router";

import type { Profile } from "../../api/types";
import type { Destination } from "./destinations";
import classes from "./Menu.module.css";

export type MenuProps = { destinations: Destination[]; user: Profile["user"]; signOut: () => void };

/** Every page, and beneath them who is signed in. Only the pages scroll, so signing out stays in sight. */
export function Menu({ destinations, user, signOut, chosen }: MenuProps & { chosen?: () => void }): ReactElement {
  return (
    <>
      <nav className={classes.pages} aria-label={chosen ? "All pages" : "Main"}>
        {[...destinations, { to: "/settings", name: "Settings", icon: IconSettings }].map(
          ({ to, name, icon: Glyph }) => (
            <NavLink key={to} to={to} className={classes.item} onClick={chosen}>
              <Glyph aria-hidden />
              {name}
            </NavLink>
          ),
        )}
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
