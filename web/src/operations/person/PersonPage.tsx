import { Text } from "@mantine/core";
import { IconLogout, IconShieldOff } from "@tabler/icons-react";
import type { ReactElement } from "react";
import { useNavigate } from "react-router";
import { api } from "../../api/api";
import { StatusTag } from "../../billing/StatusTag";
import { Card } from "../../components/Card";
import { Fact } from "../../components/Fact";
import { PageHeader } from "../../components/PageHeader";
import { Row } from "../../components/Section";
import { TextLink } from "../../components/TextLink";
import { Toolbar, type Tool } from "../../components/Toolbar";
import { formatDate, formatRecentTime } from "../../format";
import { roleNames } from "../../organization/labels";
import { actionForm } from "../ActionForm";
import classes from "../console.module.css";
import { OperatorActions } from "../lists/LogTable";
import { MailTable } from "../lists/MailTable";
import { usePages } from "../lists/usePages";
import { Look } from "../Look";
import type { Person } from "../types";
import { inWords } from "../labels";
import { Activation } from "./Activation";
import { PersonTags } from "./PersonTags";

export function PersonPage(): ReactElement {
  return (
    <Look kind="person" fetch={(id) => api.GET("/api/operator/users/{id}", { params: { path: { id } } })}>
      {(person) => <Details person={person} />}
    </Look>
  );
}

function Details({ person }: { person: Person }): ReactElement {
  const { id, email, fullName, activated, organizations } = person;
  const navigate = useNavigate();
  const mail = usePages(
    ["mail to", id],
    (paging) => api.GET("/api/operator/mail", { params: { query: { to: email, ...paging } } }),
    person.mail,
  );
  const [first] = organizations;
  return (
    <>
      <PageHeader title={fullName || email} about={fullName && email}>
        <PersonTags {...person} />
      </PageHeader>
      {!activated && first && (
        <Activation id={id} email={email} moved={() => void navigate(`/operator/associations/${first.id}`)} />
      )}
      <div className={classes.halves}>
        <Card title="Associations">
          {organizations.map((org) => (
            <Row
              key={org.id}
              name={<TextLink to={`/operator/associations/${org.id}`}>{org.name}</TextLink>}
              detail={roleNames[org.role] + (org.endsAt ? `, until ${formatDate(org.endsAt)}` : "")}
            >
              <StatusTag status={org.status} />
            </Row>
          ))}
          {!first && <Text c="dimmed">They belong to none.</Text>}
        </Card>
        <SigningIn {...person} />
      </div>
      <Devices {...person} />
      <OperatorActions subjectId={id} />
      <Card title="Mail">
        <MailTable pages={mail} empty="We have no record of any." />
      </Card>
    </>
  );
}

function SigningIn({ id, email, operator, methods }: Person): ReactElement {
  const reset: Tool = {
    title: "Reset two-step verification",
    icon: IconShieldOff,
    form: actionForm({
      about: `Be sure who is asking. This removes the authenticator app and the recovery codes of ${email}, signs them out everywhere, and mails them.`,
      button: "Reset it",
      danger: true,
      send: (body) => api.POST("/api/operator/users/{id}/reset-mfa", { params: { path: { id } }, body }),
      outcome: "Their two-step verification is off.",
    }),
  };
  const linked = methods.identities.map((each) => `${inWords(each.provider)} (${each.email})`);
  return (
    <Card title="Ways of signing in">
      <dl className={classes.facts}>
        <Fact name="Password">{methods.password ? "Set" : "None"}</Fact>
        <Fact name="Two-step verification">{methods.mfa ? "On" : "Off"}</Fact>
        <Fact name="Passkeys">{methods.passkeys || "None"}</Fact>
        <Fact name="Linked accounts">{linked.join(", ") || "None"}</Fact>
      </dl>
      {methods.mfa && !operator && <Toolbar tools={[reset]} />}
    </Card>
  );
}

function Devices({ id, email, devices }: Person): ReactElement {
  const end: Tool = {
    title: "Sign out everywhere",
    icon: IconLogout,
    form: actionForm({
      about: `${email} is signed out on every device, and mailed. Their password stays as it is.`,
      button: "Sign them out",
      danger: true,
      send: (body) => api.POST("/api/operator/users/{id}/end-sessions", { params: { path: { id } }, body }),
      outcome: "They are signed out everywhere.",
    }),
  };
  return (
    <Card title="Devices" aside={<Toolbar tools={[end]} />}>
      {devices.map((device) => (
        <Row
          key={device.id}
          name={device.name}
          detail={`${device.address} · Last used: ${formatRecentTime(device.lastUsedAt)}`}
        />
      ))}
      {devices.length === 0 && <Text c="dimmed">They are not signed in anywhere.</Text>}
    </Card>
  );
}
