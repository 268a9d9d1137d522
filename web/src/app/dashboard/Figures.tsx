import { IconCreditCard, IconHome, IconListTree, IconUsers, type Icon } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link } from "react-router";

import { statusNames } from "../../billing/labels";
import { formatUnitLimit } from "../../billing/prices";
import { plansQuery } from "../../billing/queries";
import { formatNumber } from "../../format";
import { useOrg } from "../../organization/useOrg";
import { ownSession } from "../../session/store";
import classes from "./dashboard.module.css";

/** The association at a glance. Each figure leads to its page. */
export function Figures(): ReactElement {
  const { counts, plan: planId, status } = useOrg();
  const plan = useQuery(plansQuery).data?.items.find(({ id }) => id === planId);
  const room = plan && (plan.unitLimit ? `of ${plan.unitLimit} in your plan` : formatUnitLimit(plan));
  return (
    <ul className={classes.figures} aria-label="At a glance">
      <Figure to="/units" icon={IconHome} name="Units" value={formatNumber(counts.units)} note={room} />
      <Figure to="/members" icon={IconUsers} name="People" value={formatNumber(counts.members)} note="can sign in" />
      <Figure
        to="/accounts"
        icon={IconListTree}
        name="Accounts"
        value={formatNumber(counts.accounts)}
        note="in your chart"
      />
      <Figure
        to="/billing"
        icon={IconCreditCard}
        name="Plan"
        value={plan?.name}
        note={ownSession() ? statusNames[status] : undefined}
        worded
      />
    </ul>
  );
}

type FigureProps = { to: string; icon: Icon; name: string; value?: string; note?: string; worded?: boolean };

function Figure({ to, icon: Glyph, name, value, note, worded }: FigureProps): ReactElement {
  return (
    <li>
      <Link to={to} className={classes.figure}>
        <span className={classes.figureName}>
          <Glyph aria-hidden />
          {name}
        </span>
        <strong data-worded={worded}>{value}</strong>
        <span>{note}</span>
      </Link>
    </li>
  );
}
