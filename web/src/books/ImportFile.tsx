import { Alert, Button, Input, List as Bullets, Stack, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { useId, type ReactElement, type ReactNode } from "react";

import { ApiError } from "../api/problem";
import type { RowProblem } from "../api/types";
import { useRefetchingMutation } from "../api/useRefetchingMutation";
import { Failure } from "../components/Failure";
import { Form, type FieldReader } from "../components/Form";
import type { CloseProps } from "../components/Section";
import { Waiting } from "../components/Waiting";
import { formatCount } from "../format";

type Report = { items: unknown[]; problems: RowProblem[]; notes: string[]; added: number };

type Props<R> = CloseProps & {
  noun: string;
  hint: string;
  accept: string;
  send: (file: Blob, dryRun: boolean) => Promise<R>;
  /** Renders the preview of the file. */
  children: (report: R) => ReactNode;
};

const largestFile = 5 * 2 ** 20;
const problemsShown = 50;

/** Choosing a file previews it. Nothing is stored until the person has seen that and agreed. */
export function ImportFile<R extends Report>({ noun, hint, accept, send, close, children }: Props<R>): ReactElement {
  const id = useId();
  const preview = useMutation({
    mutationFn: async (chosen: File) => {
      if (chosen.size > largestFile) {
        throw new ApiError(
          413,
          "body_too_large",
          "The file is larger than the limit of 5 MB. Save only the list, as CSV.",
        );
      }
      // A copy, so that what is imported is what was previewed, even if the file is saved again meanwhile.
      const file = new Blob([await chosen.arrayBuffer()]);
      return { file, name: chosen.name, report: await send(file, true) };
    },
  });
  const { file, name, report } = preview.data ?? {};
  const store = useRefetchingMutation<R, FieldReader>(
    () => send(file ?? new Blob(), false),
    ({ added }) => close(`Imported ${formatCount(added, noun)}.`),
  );
  const ready = report && report.problems.length === 0 && report.added > 0;

  return (
    <Stack>
      <Input.Wrapper id={id} label="Your file" description={hint} size="md">
        <input
          id={id}
          className="file"
          type="file"
          accept={accept}
          // Otherwise choosing the same file again, once it is corrected, would do nothing.
          onClick={(event) => (event.currentTarget.value = "")}
          onChange={({ currentTarget: { files } }) => {
            store.reset();
            if (files?.[0]) preview.mutate(files[0]);
          }}
        />
      </Input.Wrapper>
      {preview.isPending && <Waiting />}
      <Failure error={preview.error} />
      {report && (
        <>
          {report.problems.length > 0 ? (
            <Problems problems={report.problems} />
          ) : (
            <Text role="status" fw={600}>
              {name} has {formatCount(report.added, `new ${noun}`)}
              {report.items.length > report.added &&
                `, and ${report.items.length - report.added} that you already have`}
              . Nothing is stored yet.
            </Text>
          )}
          <Bullets c="dimmed" pr="md">
            {report.notes.map((note) => (
              <Bullets.Item key={note}>{note}</Bullets.Item>
            ))}
          </Bullets>
          {children(report)}
        </>
      )}
      {ready ? (
        <Form action={`Import ${formatCount(report.added, noun)}`} mutation={store} cancel={close} />
      ) : (
        <Button variant="default" onClick={() => close()}>
          Cancel
        </Button>
      )}
    </Stack>
  );
}

function Problems({ problems }: { problems: RowProblem[] }): ReactElement {
  return (
    <Alert color="red">
      <Text fw={600}>Nothing has been stored. Once this is put right, choose the file again.</Text>
      {problems.slice(0, problemsShown).map(({ row, message }, i) => (
        <Text key={i} mt={4}>
          Row {row}: {message}
        </Text>
      ))}
      {problems.length > problemsShown && <Text mt={4}>And {problems.length - problemsShown} more.</Text>}
    </Alert>
  );
}
