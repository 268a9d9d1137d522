import type { ReactElement } from "react";
import { api } from "../api/api";
import { unwrap } from "../api/problem";
import { useRefetchingMutation } from "../api/useRefetchingMutation";
import { announce } from "../components/announcement";
import { Card } from "../components/Card";
import { emailInput } from "../components/EmailField";
import { Failure } from "../components/Failure";
import { useDrawer, type DrawerForm } from "../components/FormDrawer";
import { PageHeader } from "../components/PageHeader";
import { rowAction } from "../components/table/rowAction";
import { formatCount, formatRecentTime } from "../format";
import { actionForm } from "./ActionForm";
import classes from "./console.module.css";
import { MailTable } from "./lists/MailTable";
import { Table } from "./lists/Table";
import { usePages } from "./lists/usePages";
import type { FailedJob, WaitingPurchase } from "./types";
import { inWords } from "./labels";

export function StuckPage(): ReactElement {
  const mail = usePages(["failed mail"], (paging) =>
    api.GET("/api/operator/mail", { params: { query: { failed: true, ...paging } } }),
  );
  return (
    <>
      <PageHeader title="Stuck" about="Purchases, jobs and mail that have not gone through." />
      <Purchases />
      <Jobs />
      <Card title="Unsent mail">
        <MailTable pages={mail} empty="No mail has failed." />
      </Card>
    </>
  );
}

function addressing(id: string): DrawerForm {
  return actionForm({
    about: "Stripe has no usable address for this buyer. Whoever has the one that you give becomes president.",
    button: "Use this address",
    inputs: [{ name: "email", label: "The buyer’s email", ...emailInput }],
    send: (body, field) =>
      api.POST("/api/operator/purchases/{id}/set-email", {
        params: { path: { id } },
        body: { ...body, email: field("email") },
      }),
    outcome: "The purchase goes on, and its mail will follow.",
  });
}

function Purchases(): ReactElement {
  const pages = usePages(["purchases"], (query) => api.GET("/api/operator/purchases", { params: { query } }));
  const [drawer, open] = useDrawer();
  return (
    <Card title="Purchases with no association yet">
      <Table
        label="Purchases"
        pages={pages}
        empty="None is waiting."
        rowKey={({ id }) => id}
        columns={[
          {
            name: "Purchase",
            cell: ({ name, email, subscriptionId }) => (
              <>
                {name}
                <span className={classes.quiet}>{email ?? `No usable address: ${subscriptionId}`}</span>
              </>
            ),
          },
          { name: "Payment", cell: ({ payment }) => (payment === "settled" ? "Paid" : "A bank payment is clearing") },
          { name: "Begun", width: "13rem", cell: ({ createdAt }) => formatRecentTime(createdAt) },
        ]}
        actions={rowAction<WaitingPurchase>(
          "Address",
          ({ name, email }) => (email ? undefined : name),
          ({ id }) => open({ title: "Give the buyer an address", form: addressing(id) }),
        )}
      />
      {drawer}
    </Card>
  );
}

function Jobs(): ReactElement {
  const pages = usePages(["jobs"], (query) => api.GET("/api/operator/jobs", { params: { query } }));
  const retry = useRefetchingMutation(
    (number: number) => unwrap(api.POST("/api/operator/jobs/{number}/retry", { params: { path: { number } } })),
    () => announce("It is being tried again."),
  );
  return (
    <Card title="Failed jobs">
      <Failure error={retry.error} />
      <Table
        label="Jobs"
        pages={pages}
        empty="No job has failed."
        rowKey={({ id }) => id}
        columns={[
          {
            name: "Job",
            width: "16rem",
            cell: ({ id, kind, attempts, nextTry }) => (
              <>
                {inWords(kind)} · {id}
                <span className={classes.quiet}>
                  {formatCount(attempts, "attempt")}. {nextTry ? `Next: ${formatRecentTime(nextTry)}` : "Given up"}
                </span>
              </>
            ),
          },
          { name: "Last error", cell: ({ lastError }) => lastError },
        ]}
        actions={rowAction<FailedJob>(
          "Retry",
          ({ id }) => `job ${id}`,
          ({ id }) => retry.mutate(id),
        )}
      />
    </Card>
  );
}
