import { Stack, Text, TextInput, Title } from "@mantine/core";
import { IconCalendarX, IconCreditCard, IconHome, IconLock } from "@tabler/icons-react";
import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useState, type ReactElement } from "react";

import { fieldError, unwrap } from "../../api/problem";
import { publicApi } from "../../api/publicApi";
import type { Plan } from "../../api/types";
import { EmailField } from "../../components/EmailField";
import { Form, type FieldReader } from "../../components/Form";
import { Notice } from "../../components/Notice";
import { wasSignedIn } from "../../session/storage";
import { formatPrice, formatUnitLimit } from "../labels";
import { buyerEmail, checkoutUrl, orderedOrgName, paidOrgName } from "../purchase/order";
import { AlreadyYours, buyersOrgsQuery } from "./AlreadyYours";
import classes from "./CheckoutForm.module.css";
import { sameName } from "./sameName";

type Props = { plan: Plan; trialDays: number; units: number | undefined };

export function CheckoutForm({ plan, trialDays, units }: Props): ReactElement {
  const queryClient = useQueryClient();
  const [typedName, setTypedName] = useState(() => orderedOrgName.get() ?? "");
  const buyersOrgs = useQuery({ ...buyersOrgsQuery, enabled: wasSignedIn() && typedName !== "" }).data;
  const twin = buyersOrgs?.find(({ name }) => sameName(name, typedName));

  const checkout = useMutation({
    mutationFn: async (field: FieldReader) => {
      const body = { planId: plan.id, email: field("email"), businessName: field("businessName") };
      // A quick buyer can get here before the warning has had time to appear.
      setTypedName(body.businessName);
      const orgs = await queryClient.query(buyersOrgsQuery);
      if (!field("separate") && orgs.some(({ name }) => sameName(name, body.businessName))) {
        return;
      }
      const { url } = await unwrap(publicApi.POST("/api/billing/create-checkout-session", { body }));
      buyerEmail.set(body.email);
      orderedOrgName.set(body.businessName);
      checkoutUrl.set(url);
      location.assign(url);
    },
  });
  const paid = paidOrgName.get();
  return (
    <div className={classes.checkout}>
      <Stack className={classes.form}>
        <Title order={3} size="h2">
          Start with {plan.name}
        </Title>
        {units === undefined && plan.unitLimit !== null && (
          <Text c="dimmed">If you have more than {plan.unitLimit} units, choose a larger plan above.</Text>
        )}
        {paid && !twin && (
          <Notice tone="warning" role="status">
            We already have your order for <strong>{paid}</strong>, so look for our email. Go on only to start another
            association.
          </Notice>
        )}
        <Form action="Continue to payment" mutation={checkout} fields={["businessName", "email"]}>
          <TextInput
            name="businessName"
            label="Association name"
            autoComplete="organization"
            defaultValue={orderedOrgName.get()}
            onChange={(event) => setTypedName(event.currentTarget.value)}
            required
            withAsterisk={false}
            error={fieldError(checkout.error, "businessName")}
          />
          {twin && <AlreadyYours key={twin.id} org={twin} />}
          <EmailField
            description="We send your activation link here."
            defaultValue={buyerEmail.get()}
            error={fieldError(checkout.error, "email")}
          />
        </Form>
      </Stack>
      <Terms plan={plan} trialDays={trialDays} />
    </div>
  );
}

function Terms({ plan, trialDays }: { plan: Plan; trialDays: number }): ReactElement {
  const trial = trialDays > 0 ? `, after a free ${trialDays}-day trial` : "";
  const terms = [
    { icon: IconCreditCard, text: `${formatPrice(plan)} a ${plan.interval}${trial}, plus any tax` },
    { icon: IconHome, text: `${formatUnitLimit(plan)}, and any number of people` },
    { icon: IconCalendarX, text: "Cancel any time, and take your records with you" },
    { icon: IconLock, text: "You pay on Stripe, so we never see your card" },
  ];
  return (
    <div className={classes.terms}>
      <Text fw={650} size="lg">
        Your order
      </Text>
      <ul>
        {terms.map(({ icon: Glyph, text }) => (
          <li key={text}>
            <Glyph aria-hidden />
            {text}
          </li>
        ))}
      </ul>
    </div>
  );
}
