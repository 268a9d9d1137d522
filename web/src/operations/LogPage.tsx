import { Switch } from "@mantine/core";
import { useState, type ReactElement } from "react";
import { useSearchParams } from "react-router";
import { PageHeader } from "../components/PageHeader";
import { TextLink } from "../components/TextLink";
import { LogTable } from "./lists/LogTable";

export function LogPage(): ReactElement {
  const subjectId = useSearchParams()[0].get("about") ?? undefined;
  const [looks, setLooks] = useState(subjectId !== undefined);
  const about = subjectId ? (
    <>
      Only one association or person. <TextLink to="/operator/log">See the whole log</TextLink>
    </>
  ) : (
    "What operators have done, here or by a command."
  );
  return (
    <>
      <PageHeader title="Log" about={about}>
        <Switch label="Include looks" checked={looks} onChange={(event) => setLooks(event.currentTarget.checked)} />
      </PageHeader>
      <LogTable subjectId={subjectId} withoutLooks={!looks} />
    </>
  );
}
