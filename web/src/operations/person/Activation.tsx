import { IconMailForward, IconPencil } from "@tabler/icons-react";
import type { ReactElement } from "react";
import { api } from "../../api/api";
import { emailInput } from "../../components/EmailField";
import { Notice } from "../../components/Notice";
import { Toolbar } from "../../components/Toolbar";
import { actionForm } from "../ActionForm";

type Props = {
  id: string;
  email: string;
  /** Called once the address has been corrected, which deletes this account. */
  moved?: () => void;
};

/** What can be done for a president who has yet to activate. */
export function Activation({ id, email, moved }: Props): ReactElement {
  const params = { path: { id } };
  const resend = actionForm({
    about: `${email} gets a new activation link.`,
    button: "Send a new link",
    needsReason: false,
    send: (body) => api.POST("/api/operator/users/{id}/resend-activation", { params, body }),
    outcome: "A new link is on its way.",
  });
  const correct = actionForm({
    about: `Be sure who is asking: the new address becomes president in place of ${email}, whose links stop working. The old address is told, unless its mail bounced.`,
    button: "Move it, and send a link",
    inputs: [{ name: "email", label: "The right address", ...emailInput }],
    send: (body, field) =>
      api.POST("/api/operator/users/{id}/correct-email", { params, body: { ...body, email: field("email") } }),
    outcome: "Moved. A link is on its way to the new address.",
    leave: moved,
  });
  const tools = [
    { title: "Correct the address", icon: IconPencil, form: correct },
    { title: "Resend the link", icon: IconMailForward, form: resend },
  ];
  return (
    <Notice tone="warning" role="status" actions={<Toolbar tools={tools} />}>
      <strong>{email}</strong> has not activated yet.
    </Notice>
  );
}
