import { Button, Stack, Text } from "@mantine/core";
import type { ReactElement } from "react";
import { Link } from "react-router";
import { api } from "../../api/api";
import { useDrawer, type DrawerForm } from "../../components/FormDrawer";
import { Notice } from "../../components/Notice";
import { formatRecentTime } from "../../format";
import { actionForm } from "../ActionForm";
import classes from "../console.module.css";
import type { Alert } from "../types";
import { inWords } from "../labels";

function closing({ id, detail }: Alert): DrawerForm {
  return actionForm({
    about: detail,
    button: "Close the alert",
    needsReason: false,
    send: (body) => api.POST("/api/operator/alerts/{number}/close", { params: { path: { number: id } }, body }),
    outcome: ({ reopens }) => (reopens ? "Closed. It will come back if its cause is still there." : "Closed."),
  });
}

type Props = { alerts: Alert[]; /** True on the page of their association. */ here?: boolean };

export function Alerts({ alerts, here }: Props): ReactElement {
  const [drawer, open] = useDrawer();
  return (
    <>
      <Stack component="ul" gap="sm" aria-label="Alerts">
        {alerts.map((alert) => {
          const { id, kind, severity, detail, action, at, closedAt, closedBy, orgId } = alert;
          const actions = (
            <>
              {orgId && !here && (
                <Button variant="default" component={Link} to={`/operator/associations/${orgId}`}>
                  Open the association
                </Button>
              )}
              {!closedAt && (
                <Button variant="default" onClick={() => open({ title: "Close the alert", form: closing(alert) })}>
                  Close
                </Button>
              )}
            </>
          );
          return (
            <li key={id}>
              <Notice
                role="status"
                tone={closedAt ? "neutral" : severity === "critical" ? "danger" : "warning"}
                actions={actions}
              >
                <strong>{inWords(kind)}</strong> · {inWords(severity)} · {formatRecentTime(at)}
                <Text>{orgId ? detail.replace(` (${orgId})`, "") : detail}</Text>
                {closedAt ? (
                  <Text>
                    Closed {closedBy ? `by ${closedBy}` : "by itself"}: {formatRecentTime(closedAt)}.
                  </Text>
                ) : (
                  <Advice text={action} />
                )}
              </Notice>
            </li>
          );
        })}
      </Stack>
      {drawer}
    </>
  );
}

/** The server puts a command between backticks. */
function Advice({ text }: { text: string }): ReactElement {
  return (
    <Text className={classes.advice} mt="xs">
      {text.split("`").map((part, i) => (i % 2 === 1 ? <code key={i}>{part}</code> : part))}
    </Text>
  );
}
