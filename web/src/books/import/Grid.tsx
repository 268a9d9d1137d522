import { NativeSelect, Text } from "@mantine/core";
import { IconChevronDown } from "@tabler/icons-react";
import { useRef, useState, type ReactElement } from "react";

import type { ImportMapping } from "../../api/types";
import {
  columnLetters,
  meaningOf,
  rowRoleOf,
  unread,
  withMeaning,
  withRowRole,
  type Meaning,
  type RowRole,
} from "./mapping";
import type { MappingProps } from "./MappingScreen";
import classes from "./MappingScreen.module.css";

/** The file's first rows, with a menu for each column and each row. */
export function Grid(props: MappingProps): ReactElement {
  const { vocabulary, layout, mapping } = props;
  const [overflows, setOverflows] = useState(false);
  const watchWidth = (region: HTMLElement | null): (() => void) | undefined => {
    if (!region) return;
    const observer = new ResizeObserver(() => setOverflows(region.scrollWidth > region.clientWidth));
    observer.observe(region);
    return () => observer.disconnect();
  };
  const meanings = layout.headings.map((_, column) => meaningOf(vocabulary.meanings, mapping, column));
  const columns = meanings
    .map((meaning, column) => ({ meaning, column }))
    // A column with nothing in it has nothing to choose.
    .filter(
      ({ meaning, column }) =>
        meaning !== unread ||
        layout.unusedColumns.includes(column) ||
        layout.sampleRows.some(({ cells }) => cells[column]),
    );

  return (
    <div>
      <div
        ref={watchWidth}
        className={classes.grid}
        role="region"
        aria-label="The first rows of your file"
        tabIndex={0}
      >
        <table>
          <thead>
            <tr>
              <th scope="col">Row</th>
              {columns.map(({ meaning, column }) => (
                <th key={column} scope="col" data-unread={meaning === unread || undefined}>
                  <ColumnMenu {...props} column={column} meaning={meaning} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {layout.sampleRows.map(({ row, cells }) => {
              const role = rowRoleOf(mapping, row);
              const headerRow = mapping.headerRow ?? 0;
              const place = row === headerRow ? "header" : row < headerRow && role === "item" ? "above" : role;
              return (
                <tr key={row} data-role={place}>
                  <th scope="row">
                    {place === "header" ? <RowMark row={row} mark="Headings" /> : <RowMenu {...props} row={row} />}
                  </th>
                  {columns.map(({ meaning, column }) => (
                    <td key={column} data-unread={meaning === unread || undefined}>
                      {cells[column]}
                    </td>
                  ))}
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      {overflows && (
        <Text c="dimmed" mt="xxs">
          Scroll sideways to see all {columns.length} columns.
        </Text>
      )}
    </div>
  );
}

function ColumnMenu(props: MappingProps & { column: number; meaning: Meaning }): ReactElement {
  const { vocabulary, layout, mapping, choices, choose, column, meaning } = props;
  // The keys of a closed menu pass through its options, each of which would take its meaning from another column. So
  // every change starts from the mapping as it was when the menu took the focus.
  const atFocus = useRef<ImportMapping>(undefined);
  const [offered] = useState(() => [
    unread,
    ...vocabulary.meanings.filter((other) => !other.rare || other === meaning),
  ]);
  const options = offered.some(({ name }) => name === meaning.name) ? offered : [...offered, meaning];
  return (
    <NativeSelect
      label={[columnLetters(column), layout.headings[column]].filter(Boolean).join(": ")}
      classNames={{ label: classes.columnName }}
      data={options.map(({ name }) => name)}
      value={meaning.name}
      onFocus={({ target }) => {
        atFocus.current = mapping;
        target.scrollIntoView({ block: "nearest", inline: "nearest" });
      }}
      onBlur={() => (atFocus.current = undefined)}
      onChange={({ target }) =>
        choose(withMeaning(choices, atFocus.current ?? mapping, column, options[target.selectedIndex] ?? unread))
      }
    />
  );
}

function RowMark({ row, mark, hasMenu }: { row: number; mark?: string; hasMenu?: boolean }): ReactElement {
  return (
    <span className={classes.rowMark} aria-hidden={hasMenu}>
      <span>
        {row}
        {hasMenu && <IconChevronDown size="1em" />}
      </span>
      {mark && <span>{mark}</span>}
    </span>
  );
}

/** A native menu lies unseen over the row's number, which leaves a phone's width for the cells. */
function RowMenu({ vocabulary, mapping, choices, choose, row }: MappingProps & { row: number }): ReactElement {
  const above = row < (mapping.headerRow ?? 0);
  const listed = rowRoleOf(mapping, row);
  // Above the header, a row can only be left out or head the first group.
  const role = above && listed === "item" ? "skipRows" : listed;
  const roles = (Object.keys(vocabulary.rowRoles) as RowRole[]).filter(
    (option) =>
      (!above || option === "skipRows" || option === "groupRows") &&
      (option !== "wholeNameRows" || mapping.colonMakesParent),
  );
  return (
    <>
      <select
        className={classes.rowMenu}
        aria-label={`Row ${row}`}
        value={role}
        onChange={({ target }) => choose(withRowRole(choices, mapping, row, roles[target.selectedIndex] ?? "item"))}
      >
        {roles.map((option) => (
          <option key={option} value={option}>
            {vocabulary.rowRoles[option]?.[0]}
          </option>
        ))}
      </select>
      <RowMark row={row} mark={vocabulary.rowRoles[role]?.[1]} hasMenu />
    </>
  );
}
