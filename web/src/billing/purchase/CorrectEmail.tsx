import { Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { fieldError, unwrap } from "../../api/problem";
import { publicApi } from "../../api/publicApi";
import { EmailField } from "../../components/EmailField";
import { Form, type FieldReader } from "../../components/Form";
import type { CloseProps } from "../../components/FormDrawer";
import { EditableRow } from "../../components/Section";
import { buyerEmail } from "./order";

type Props = {
  checkoutId: string;
  /** The address on the order, if the order was placed in this tab. */
  address: string | undefined;
  corrected: (address: string) => void;
};

/** Lets a buyer who mistyped their address correct it after paying. */
export function CorrectEmail({ address, ...rest }: Props): ReactElement {
  return (
    <EditableRow
      name={
        address ? (
          <>
            We write to <strong>{address}</strong>
          </>
        ) : (
          "Did you mistype your address?"
        )
      }
      action="Correct the address"
      form={(close) => <CorrectionForm address={address} close={close} {...rest} />}
    />
  );
}

function CorrectionForm({ checkoutId, address, corrected, close }: Props & CloseProps): ReactElement {
  const correct = useMutation({
    mutationFn: (field: FieldReader) =>
      unwrap(publicApi.POST("/api/billing/correct-email", { body: { sessionId: checkoutId, email: field("email") } })),
    onSuccess: (_, field) => {
      buyerEmail.set(field("email"));
      corrected(field("email"));
      close("Corrected. Your link goes to that address instead.");
    },
  });
  return (
    <Form action="Use this address" mutation={correct} fields={["email"]} cancel={close}>
      <EmailField label="Your correct email" defaultValue={address} error={fieldError(correct.error, "email")} />
      <Text c="dimmed">Whoever owns this address becomes the association’s president, so please check it.</Text>
    </Form>
  );
}
