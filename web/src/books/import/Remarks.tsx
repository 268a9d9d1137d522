import { Anchor, Text } from "@mantine/core";
import { useState, type ReactElement, type ReactNode } from "react";

import type { RowProblem } from "../../api/types";
import { Notice } from "../../components/Notice";
import classes from "./ImportFile.module.css";

const problemsShown = 50;

type Props = { problems: RowProblem[]; actions: ReactNode; leaveOut: (row: number) => void };

export function Problems({ problems, actions, leaveOut }: Props): ReactElement {
  return (
    <Notice tone="danger" actions={actions}>
      <Text fw={600}>Nothing has been stored. Change how the file is read, or fix it and choose it again.</Text>
      {problems.slice(0, problemsShown).map(({ row, message, code }, i) => (
        <Text key={i} mt="xxs">
          Row {row}: {message}{" "}
          {!code && (
            <Anchor component="button" type="button" className={classes.inline} onClick={() => leaveOut(row)}>
              Leave out row {row}
            </Anchor>
          )}
        </Text>
      ))}
      {problems.length > problemsShown && <Text mt="xxs">And {problems.length - problemsShown} more.</Text>}
    </Notice>
  );
}

export function Notes({ notes }: { notes: string[] }): ReactElement {
  return (
    <ul className={classes.notes}>
      {notes.map((note, i) => (
        <Note key={i} note={note} />
      ))}
    </ul>
  );
}

const longNote = 300;

/** A note names every row and column that it is about, which can take pages. */
function Note({ note }: { note: string }): ReactElement {
  const [whole, setWhole] = useState(false);
  if (note.length <= longNote) {
    return <li>{note}</li>;
  }
  return (
    <li>
      {whole ? note : `${note.slice(0, note.lastIndexOf(" ", longNote))} …`}{" "}
      <Anchor component="button" type="button" className={classes.inline} onClick={() => setWhole(!whole)}>
        {whole ? "Show less" : "Show all"}
      </Anchor>
    </li>
  );
}
