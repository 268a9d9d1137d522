import { Text, Title } from "@mantine/core";
import type { ReactElement } from "react";

const features = [
  ["Books of your own", "Kept apart from every other association's."],
  ["Your spreadsheets, as they are", "Import from Excel, QuickBooks or Xero."],
  ["Operating and reserve funds", "With a starter chart of accounts made for associations."],
  ["The whole board", "Invite any number of people, each with their own role."],
  ["A safe way in", "Passkeys, two-step verification and a record of who was let in."],
];

export function IncludedFeatures(): ReactElement {
  return (
    <section className="included">
      <Title order={2}>Every plan includes</Title>
      <ul>
        {features.map(([name, detail]) => (
          <li key={name}>
            <Text fw={600}>{name}</Text>
            <Text c="dimmed">{detail}</Text>
          </li>
        ))}
      </ul>
    </section>
  );
}
