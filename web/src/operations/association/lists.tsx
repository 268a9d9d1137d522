import { Text } from "@mantine/core";
import type { ReactElement } from "react";
import { api } from "../../api/api";
import { Card } from "../../components/Card";
import { TextLink } from "../../components/TextLink";
import { formatCount, formatDate } from "../../format";
import { Activity } from "../../organization/history/Activity";
import { withKnownNames } from "../../organization/history/names";
import { sentenceOf } from "../../organization/history/sentences";
import { roleNames } from "../../organization/labels";
import classes from "../console.module.css";
import { List } from "../lists/List";
import { MailTable } from "../lists/MailTable";
import { Table } from "../lists/Table";
import { usePages } from "../lists/usePages";
import { PersonTags } from "../person/PersonTags";
import type { Association } from "../types";

export function Members({ id, members, memberCount }: Association): ReactElement {
  const pages = usePages(
    ["members", id],
    (query) => api.GET("/api/operator/organizations/{id}/members", { params: { path: { id }, query } }),
    members,
  );
  return (
    <Card title="Members" aside={<Text c="dimmed">{formatCount(memberCount, "person")}</Text>}>
      <Table
        label="Members"
        pages={pages}
        empty="It has none."
        rowKey={({ userId }) => userId}
        columns={[
          {
            name: "Person",
            cell: ({ userId, email, fullName }) => (
              <>
                <TextLink to={`/operator/people/${userId}`}>{email}</TextLink>
                <span className={classes.quiet}>{fullName}</span>
              </>
            ),
          },
          {
            name: "Role",
            width: "14rem",
            inlineOnCard: true,
            cell: ({ role, endsAt }) => roleNames[role] + (endsAt ? `, until ${formatDate(endsAt, "medium")}` : ""),
          },
          { name: "Account", width: "10rem", inlineOnCard: true, cell: (member) => <PersonTags {...member} /> },
        ]}
      />
    </Card>
  );
}

export function Mail({ id, mail }: Association): ReactElement {
  const pages = usePages(
    ["mail about", id],
    (query) => api.GET("/api/operator/organizations/{id}/mail", { params: { path: { id }, query } }),
    mail,
  );
  return (
    <Card title="Mail">
      <MailTable pages={pages} empty="We have no record of any." />
    </Card>
  );
}

export function History({ id, history }: Association): ReactElement {
  const pages = usePages(
    ["history", id],
    (query) => api.GET("/api/operator/organizations/{id}/history", { params: { path: { id }, query } }),
    history,
  );
  return (
    <Card title="History">
      <List label="history" pages={pages} empty="Nothing has happened yet.">
        {(entries) => (
          <Activity
            label="History"
            runs={withKnownNames(entries, []).map((entry) => ({ entries: [entry], ...sentenceOf(entry) }))}
          />
        )}
      </List>
    </Card>
  );
}
