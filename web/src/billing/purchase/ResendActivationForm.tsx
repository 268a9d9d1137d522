import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";

import { fieldError, unwrap } from "../../api/problem";
import { publicApi } from "../../api/publicApi";
import { EmailField } from "../../components/EmailField";
import { Form, type FieldReader } from "../../components/Form";
import { Notice } from "../../components/Notice";
import { buyerEmail } from "./order";

export function ResendActivationForm({ quiet }: { quiet?: boolean }): ReactElement {
  const resend = useMutation({
    mutationFn: (field: FieldReader) =>
      unwrap(publicApi.POST("/api/auth/resend-activation", { body: { email: field("email") } })),
  });
  return (
    <Form action="Send a new link" mutation={resend} fields={["email"]} quiet={quiet}>
      <EmailField
        label="Email you paid with"
        defaultValue={buyerEmail.get()}
        error={fieldError(resend.error, "email")}
      />
      {resend.isSuccess && (
        <Notice tone="good">If that address has an account waiting to be activated, a new link is on its way.</Notice>
      )}
    </Form>
  );
}
