import { Button, Text } from "@mantine/core";
import { IconArrowDown } from "@tabler/icons-react";
import type { ReactElement } from "react";

import { Heading } from "../../components/Heading";
import { Tag } from "../../components/Tag";
import classes from "./Hero.module.css";

// Lines of the starter chart, as a new association gets them.
const sample = [
  ["1000", "Operating checking", "Operating"],
  ["1500", "Reserve savings", "Reserve"],
  ["4000", "Regular assessments", "Operating"],
  ["6100", "Landscaping", "Operating"],
  ["7000", "Roof replacement", "Reserve"],
];

export function Hero(): ReactElement {
  return (
    <section className={classes.hero}>
      <div className={classes.inner}>
        <div className={classes.pitch}>
          <Heading>Your association’s records, in good order</Heading>
          <Text size="xl" c="var(--quiet)">
            For the boards and managers of homeowners’ and condo associations. Keep your units, your accounts and your
            people in one place, which stays with the association when the board changes.
          </Text>
          <Button component="a" href="#plans" className={classes.action} rightSection={<IconArrowDown />}>
            Find your plan
          </Button>
        </div>
        <figure className={classes.sample}>
          <figcaption>From the starter chart of accounts</figcaption>
          <ul>
            {sample.map(([number, name, fund]) => (
              <li key={number}>
                <span>{number}</span>
                <span>{name}</span>
                <Tag tone={fund === "Reserve" ? "good" : "neutral"}>{fund}</Tag>
              </li>
            ))}
          </ul>
        </figure>
      </div>
    </section>
  );
}
