import { Button, Stack } from "@mantine/core";
import { useState, type ReactElement, type ReactNode } from "react";

import { isTransient } from "../../api/problem";
import type { ImportMapping } from "../../api/types";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { UnitLimitNotice, useRoomFor } from "../../billing/UnitLimitNotice";
import { Decision } from "../../components/Decision";
import { Failure } from "../../components/Failure";
import { Form, type FieldReader } from "../../components/Form";
import type { CloseProps } from "../../components/FormDrawer";
import { Notice } from "../../components/Notice";
import { Waiting } from "../../components/Waiting";
import classes from "./ImportFile.module.css";
import { withRowRole, type Vocabulary } from "./mapping";
import { MappingScreen } from "./MappingScreen";
import { Notes, Problems } from "./Remarks";
import { usePreview, type Report } from "./usePreview";

/** What differs between importing a chart and importing a roster. */
export type Importer<R> = {
  vocabulary: Vocabulary;
  /** `mapping` is JSON. `agreed` is the preview that the person has accepted, and is absent for a preview. */
  send: (file: File, mapping: string | undefined, agreed?: R) => Promise<R>;
  /** Anything else that `send` depends on. A change of it previews the file again. */
  variant?: unknown;
  /** `action` is absent if importing would change nothing. */
  describe: (report: R) => { contents: string; action?: string; outcome: string };
  /** Renders the items of the preview. */
  children: (report: R) => ReactNode;
};

export function Preview<R extends Report>(props: Importer<R> & CloseProps & { file: File }): ReactElement {
  const { file, vocabulary, send, variant, describe, close, children } = props;
  const [choices, setChoices] = useState<ImportMapping>();
  const preview = usePreview((mapping) => send(file, mapping), choices, variant);
  const { report, refusal, layout, current } = preview;
  // The whole mapping goes with the import, so that nothing is guessed again.
  const store = useRefetchingMutation<R, FieldReader>(
    () => send(file, JSON.stringify(layout?.mapping), report),
    (stored) => close(describe(stored).outcome),
  );
  const choose = (next: ImportMapping): void => {
    store.reset();
    setChoices(next);
  };
  const chosen = choices ?? layout?.remembered ?? {};
  // Until its preview arrives, a change is shown as it was made.
  const shown = current ? layout?.mapping : { ...layout?.mapping, ...chosen };

  // The notice tells the limit better than its row does, but only if it knows of the limit too.
  const full = !useRoomFor(report?.added ?? 0);
  const problems = report?.problems.filter(({ code }) => !(full && code === "unit_limit_reached")) ?? [];
  const overLimit = problems.length !== report?.problems.length;
  const summary = report?.problems.length === 0 ? describe(report) : undefined;
  const confirm = layout?.awaitsConfirmation && (
    <Button variant="default" onClick={() => choose(layout.mapping)}>
      Read it as shown
    </Button>
  );

  return (
    <>
      {!layout && !preview.error && <Waiting />}
      <Failure error={preview.error} retry={isTransient(preview.error) ? preview.retry : undefined} />
      {layout && shown && layout.sampleRows.length + layout.sheets.length > 0 && (
        <MappingScreen
          vocabulary={vocabulary}
          layout={layout}
          mapping={shown}
          choices={chosen}
          choose={choose}
          troubled={problems.length > 0 || refusal !== undefined}
        />
      )}
      <Stack className={classes.result} aria-busy={!current}>
        {refusal && (
          <Notice tone="danger" actions={confirm}>
            {refusal.message}
          </Notice>
        )}
        {report && overLimit && <UnitLimitNotice adding={report.added} />}
        {problems.length > 0 && (
          <Problems
            problems={problems}
            actions={confirm}
            leaveOut={(row) => choose(withRowRole(chosen, shown ?? {}, row, "skipRows"))}
          />
        )}
        {summary && (
          <Notice tone="good" role="status">
            {file.name} has {summary.contents}. Nothing is stored yet.
          </Notice>
        )}
        {report && <Notes notes={report.notes} />}
        {report && report.items.length > 0 && children(report)}
      </Stack>
      <Decision>
        {summary?.action ? (
          <Form
            action={summary.action}
            mutation={{ ...store, isPending: store.isPending || !current }}
            cancel={close}
          />
        ) : (
          <Button variant="default" onClick={() => close()}>
            Cancel
          </Button>
        )}
      </Decision>
    </>
  );
}
