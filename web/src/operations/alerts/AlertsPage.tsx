import { Switch } from "@mantine/core";
import { useState, type ReactElement } from "react";
import { api } from "../../api/api";
import { PageHeader } from "../../components/PageHeader";
import { List } from "../lists/List";
import { usePages } from "../lists/usePages";
import { Alerts } from "./Alerts";

export function AlertsPage(): ReactElement {
  const [all, setAll] = useState(false);
  const pages = usePages(["alerts", all], (paging) =>
    api.GET("/api/operator/alerts", { params: { query: { all, ...paging } } }),
  );
  return (
    <>
      <PageHeader title="Alerts" about="Whatever needs a person. Most close by themselves once their cause has gone.">
        <Switch label="Include closed ones" checked={all} onChange={(event) => setAll(event.currentTarget.checked)} />
      </PageHeader>
      <List label="alerts" pages={pages} empty={all ? "There has been no alert." : "No alert is open."}>
        {(alerts) => <Alerts alerts={alerts} />}
      </List>
    </>
  );
}
