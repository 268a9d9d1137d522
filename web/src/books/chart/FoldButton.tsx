import { IconChevronDown, IconChevronRight } from "@tabler/icons-react";
import type { ReactElement, ReactNode } from "react";

import classes from "./tree.module.css";

type Props = { open: boolean; toggle: () => void; children: ReactNode };

export function FoldButton({ open, toggle, children }: Props): ReactElement {
  const Chevron = open ? IconChevronDown : IconChevronRight;
  return (
    <button type="button" className={classes.fold} aria-expanded={open} onClick={toggle}>
      <Chevron aria-hidden />
      <span>{children}</span>
    </button>
  );
}
