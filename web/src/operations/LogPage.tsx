import type { ReactElement } from "react";
import { useSearchParams } from "react-router";
import { PageHeader } from "../components/PageHeader";
import { TextLink } from "../components/TextLink";
import { LogTable } from "./lists/LogTable";

export function LogPage(): ReactElement {
  const subjectId = useSearchParams()[0].get("about") ?? undefined;
  return (
    <>
      <PageHeader title="Log" about="What operators have done and looked at, here or by a command.">
        {subjectId && <TextLink to="/operator/log">See the whole log</TextLink>}
      </PageHeader>
      <LogTable subjectId={subjectId} />
    </>
  );
}
