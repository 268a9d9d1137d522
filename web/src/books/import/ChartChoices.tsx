import { Checkbox, NativeSelect, Stack, Text } from "@mantine/core";
import { useState, type ReactElement } from "react";

import { accountTypeDescriptions, fundNames } from "../labels";
import type { MappingProps } from "./MappingScreen";
import classes from "./MappingScreen.module.css";

/** What a chart's words mean, and what makes a sub-account. */
export function ChartChoices({ layout, mapping, choices, choose }: MappingProps): ReactElement {
  const archived = mapping.archivedWords ?? [];
  return (
    <>
      <Words
        noun="types"
        names={accountTypeDescriptions}
        unknown={layout.unknownTypes}
        meanings={{ ...layout.mapping.types }}
        chosen={choices.types}
        choose={(types) => choose({ ...choices, types })}
      />
      <Words
        noun="funds"
        names={fundNames}
        unknown={layout.unknownFunds}
        meanings={{ ...layout.mapping.funds }}
        chosen={choices.funds}
        choose={(funds) => choose({ ...choices, funds })}
      />
      {layout.statusWords.length > 0 && (
        <Checkbox.Group
          label="Words that mean an account is archived"
          size="md"
          value={archived}
          onChange={(archivedWords) => choose({ ...choices, archivedWords })}
        >
          <div className={classes.words}>
            {layout.statusWords.map((word) => (
              <Checkbox key={word} value={word} label={word || "An empty cell"} />
            ))}
          </div>
        </Checkbox.Group>
      )}
      <Stack gap="xs">
        <Checkbox
          label="A colon makes a sub-account, as in Utilities:Water"
          checked={mapping.colonMakesParent}
          onChange={({ target }) => choose({ ...choices, colonMakesParent: target.checked })}
        />
        <Checkbox
          label="An indented name is a sub-account of the one above"
          checked={mapping.indentMakesParent}
          onChange={({ target }) => choose({ ...choices, indentMakesParent: target.checked })}
        />
      </Stack>
    </>
  );
}

type WordsProps<T extends string> = {
  noun: string;
  names: Record<T, string>;
  unknown: string[];
  meanings: Record<string, T>;
  chosen?: Record<string, T>;
  choose: (chosen: Record<string, T>) => void;
};

/** Asks about the unknown words, and folds the others away. A word keeps its place once it is answered. */
function Words<T extends string>({ noun, names, unknown, meanings, chosen, choose }: WordsProps<T>): ReactElement {
  const [showKnown, setShowKnown] = useState(false);
  const [everUnknown, setEverUnknown] = useState(unknown);
  if (unknown.some((word) => !everUnknown.includes(word))) {
    setEverUnknown([...new Set([...everUnknown, ...unknown])]);
  }
  // Maps, since a file's word may be the name of something that every object has.
  const meaningOf = new Map([...Object.entries(meanings), ...Object.entries(chosen ?? {})]);
  const asked = everUnknown.filter((word) => unknown.includes(word) || Object.hasOwn(meanings, word));
  const known = Object.keys(meanings).filter((word) => !asked.includes(word));
  const options = Object.keys(names) as T[];

  const menus = (words: string[]): ReactElement => (
    <div className={classes.fields}>
      {words.map((word) => (
        <NativeSelect
          key={word}
          label={word ? `“${word}” means` : "An empty cell means"}
          value={meaningOf.get(word) ?? ""}
          onChange={({ target }) => choose({ ...chosen, [word]: target.value as T })}
        >
          {!meaningOf.has(word) && <option value="">Choose one</option>}
          {options.map((option) => (
            <option key={option} value={option}>
              {names[option]}
            </option>
          ))}
        </NativeSelect>
      ))}
    </div>
  );
  return (
    <>
      {asked.length > 0 && (
        <Stack gap="xs">
          <Text c="dimmed">Your file has {noun} that we do not know.</Text>
          {menus(asked)}
        </Stack>
      )}
      {known.length > 0 && (
        <details
          className={classes.known}
          open={showKnown}
          onToggle={(event) => setShowKnown(event.currentTarget.open)}
        >
          <summary>The {noun} that we recognized</summary>
          {showKnown && menus(known)}
        </details>
      )}
    </>
  );
}
