import { Text, Title } from "@mantine/core";
import type { ReactElement } from "react";

const questions = [
  ["What counts as a unit?", "Each home, condo or lot in your association. The people who sign in are not counted."],
  [
    "What happens after I pay?",
    "We email you a link to choose a password. Four short steps then get your association ready.",
  ],
  ["Can we change our plan?", "Yes, at any time. Moving to a smaller plan deletes nothing."],
  [
    "What if we cancel?",
    "Everything works until the end of the month that you paid for. After that you can still download your records, or come back.",
  ],
  [
    "What happens when the board changes?",
    "The president hands over to another member. The records stay with the association.",
  ],
  [
    "What if a payment fails?",
    "We email your president and treasurer. Your records are never deleted over an unpaid bill.",
  ],
];

export function PricingFaq(): ReactElement {
  return (
    <section className="questions">
      <Title order={2}>Questions that boards ask</Title>
      <dl className="columns halves">
        {questions.map(([question, answer]) => (
          <div key={question}>
            <Text component="dt" fw={600}>
              {question}
            </Text>
            <Text component="dd" c="dimmed">
              {answer}
            </Text>
          </div>
        ))}
      </dl>
    </section>
  );
}
