import { Progress } from "@mantine/core";
import type { ReactElement } from "react";
import { TextLink } from "../../components/TextLink";
import { formatNumber } from "../../format";
import classes from "../console.module.css";

type Bar = { name: string; count: number; to?: string };

/** Each count as a share of `outOf`, which is their sum unless given. */
export function Bars({ bars, outOf }: { bars: Bar[]; outOf?: number }): ReactElement {
  const whole = Math.max(1, outOf ?? bars.reduce((sum, { count }) => sum + count, 0));
  return (
    <ul className={classes.bars}>
      {bars.map(({ name, count, to }) => (
        <li key={name} className={classes.bar}>
          {to && count > 0 ? <TextLink to={to}>{name}</TextLink> : <span>{name}</span>}
          <span>
            <strong>{formatNumber(count)}</strong> · {Math.round((100 * count) / whole)}%
          </span>
          <Progress aria-hidden size="lg" value={(100 * count) / whole} color="var(--accent)" />
        </li>
      ))}
    </ul>
  );
}
