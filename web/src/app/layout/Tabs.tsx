import { Drawer } from "@mantine/core";
import { IconMenu2 } from "@tabler/icons-react";
import { useState, type ReactElement } from "react";
import { NavLink, useLocation } from "react-router";

import { Menu, type MenuProps } from "./Menu";
import classes from "./Tabs.module.css";

/** A phone's tabs. The last one opens the whole menu. */
export function Tabs(menu: MenuProps): ReactElement {
  const [open, setOpen] = useState(false);
  const { pathname } = useLocation();
  const close = (): void => setOpen(false);
  const tabs = menu.destinations.slice(0, 4);
  return (
    <nav className={classes.tabs} aria-label="Main">
      {tabs.map(({ to, name, icon: Glyph, exact }) => (
        <NavLink key={to} to={to} end={exact} className={classes.tab}>
          <Glyph aria-hidden />
          {name}
        </NavLink>
      ))}
      <button
        type="button"
        className={classes.tab}
        aria-haspopup="dialog"
        data-current={
          !tabs.some(({ to, exact }) => to === pathname || (!exact && pathname.startsWith(`${to}/`))) || undefined
        }
        onClick={() => setOpen(true)}
      >
        <IconMenu2 aria-hidden />
        More
      </button>
      {open && (
        <Drawer
          opened
          title="Menu"
          size="19rem"
          onClose={close}
          classNames={{ content: classes.sheet, header: classes.sheetHeader, body: classes.sheetBody }}
        >
          <Menu
            {...menu}
            chosen={close}
            signOut={() => {
              close();
              menu.signOut();
            }}
          />
        </Drawer>
      )}
    </nav>
  );
}
