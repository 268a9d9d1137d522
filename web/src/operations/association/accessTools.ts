import { IconBan, IconCrown, IconGift, IconGiftOff, IconLockOpen } from "@tabler/icons-react";
import { api } from "../../api/api";
import { emailInput } from "../../components/EmailField";
import type { Tool } from "../../components/Toolbar";
import { actionForm } from "../ActionForm";
import type { Association } from "../types";

export const lastDay = { name: "until", type: "date", label: "Last day", description: "It ends at midnight, UTC." };

/** The actions that decide who can get into an association. */
export function accessTools({ id, name, status, grantedUntil }: Association): Tool[] {
  const params = { path: { id } };
  const suspend = actionForm({
    about: `Nobody in ${name} will be able to open it. Billing goes on. Its board is mailed.`,
    button: "Suspend it",
    danger: true,
    send: (body) => api.POST("/api/operator/organizations/{id}/suspend", { params, body }),
    outcome: "Suspended.",
  });
  const restore = actionForm({
    about: `${name} gets the access that its billing gives it. Its board is mailed.`,
    button: "Lift it",
    send: (body) => api.POST("/api/operator/organizations/{id}/restore", { params, body }),
    outcome: "The suspension is lifted.",
  });
  const grant = actionForm({
    about: `${name} gets full access, whatever billing says. Any subscription goes on being billed. Those who can pay are mailed.`,
    button: "Grant it",
    inputs: [lastDay],
    send: (body, field) =>
      api.POST("/api/operator/organizations/{id}/grant", { params, body: { ...body, until: field("until") } }),
    outcome: "Granted.",
  });
  const revoke = actionForm({
    about: `${name} goes back to the access that its billing gives it. Those who can pay are mailed.`,
    button: "Take it back",
    danger: true,
    send: (body) => api.POST("/api/operator/organizations/{id}/revoke-grant", { params, body }),
    outcome: "The grant is taken back.",
  });
  const appoint = actionForm({
    about: `Be sure who is asking: a president can see and change everything in ${name}. Any other president stays one. Its board is mailed.`,
    button: "Appoint them",
    inputs: [{ name: "email", label: "Their email", ...emailInput }],
    send: (body, field) =>
      api.POST("/api/operator/organizations/{id}/appoint", { params, body: { ...body, email: field("email") } }),
    outcome: "They are president.",
  });
  return [
    { title: "Grant access", icon: IconGift, form: grant },
    ...(grantedUntil ? [{ title: "Take the grant back", icon: IconGiftOff, form: revoke }] : []),
    { title: "Appoint a president", icon: IconCrown, form: appoint },
    status === "suspended"
      ? { title: "Lift the suspension", icon: IconLockOpen, form: restore }
      : { title: "Suspend", icon: IconBan, form: suspend },
  ];
}
