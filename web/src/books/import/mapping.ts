import type { ImportMapping } from "../../api/types";

/** Something that a person can say of a column. It may fill several of the mapping's fields. */
export type Meaning = {
  name: string;
  fields: string[];
  /** Other columns may mean the same, and are joined to it. Otherwise it is taken from the column that had it. */
  joins?: boolean;
  /** Offered only for a column that already has it. */
  rare?: boolean;
};

const rowLists = ["groupRows", "skipRows", "nonOwnerRows", "wholeNameRows"] as const;

/** The list of the mapping that a row is in, or "item" if it is in none. */
export type RowRole = (typeof rowLists)[number] | "item";

export type Vocabulary = {
  meanings: Meaning[];
  /** Each role has a name for the menu, and one short enough for the grid. */
  rowRoles: Partial<Record<RowRole, [name: string, mark: string]>>;
  /** Whether the file has types, funds and sub-accounts. */
  isChart?: boolean;
};

export const unread: Meaning = { name: "Not imported", fields: [] };

/** Names a column as a spreadsheet does: A to Z, then AA. */
export function columnLetters(column: number): string {
  return (column < 26 ? "" : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

/** Of two meanings with the same fields, the one that joins is for each column after the field's first. */
export function meaningOf(meanings: Meaning[], { columns = {} }: ImportMapping, column: number): Meaning {
  const fields = Object.keys(columns).filter((field) => columns[field]?.includes(column));
  const first = fields.every((field) => columns[field]?.[0] === column);
  const matches = [unread, ...meanings].filter(
    (meaning) => meaning.fields.length === fields.length && meaning.fields.every((field) => fields.includes(field)),
  );
  const nameOf = (field: string): string => meanings.find((meaning) => meaning.fields.includes(field))?.name ?? field;
  return (first ? matches[0] : matches.at(-1)) ?? { name: fields.map(nameOf).join(" and "), fields };
}

export function withMeaning(
  choices: ImportMapping,
  { columns = {} }: ImportMapping,
  column: number,
  { fields, joins }: Meaning,
): ImportMapping {
  const next = Object.fromEntries(
    Object.entries(columns).map(([field, list]) => [field, list.filter((other) => other !== column)]),
  );
  fields.forEach((field, i) => {
    // In "Unit and address" only the first field moves, since a city may already be part of the address.
    next[field] =
      joins || (i > 0 && field === "address") ? [...(next[field] ?? []), column].sort((a, b) => a - b) : [column];
  });
  return { ...choices, columns: Object.fromEntries(Object.entries(next).filter(([, list]) => list.length > 0)) };
}

export function rowRoleOf(mapping: ImportMapping, row: number): RowRole {
  return rowLists.find((list) => mapping[list]?.includes(row)) ?? "item";
}

/** Decides only the lists that change, so that the others go on being guessed. */
export function withRowRole(choices: ImportMapping, mapping: ImportMapping, row: number, role: RowRole): ImportMapping {
  const next = { ...choices };
  const from = rowRoleOf(mapping, row);
  // A row that stops being a heading or left out must not be guessed into the other of the two.
  const touched = from === "groupRows" || from === "skipRows" ? [role, "groupRows", "skipRows"] : [role, from];
  for (const list of rowLists.filter((name) => touched.includes(name))) {
    const others = (mapping[list] ?? []).filter((other) => other !== row);
    next[list] = list === role ? [...others, row].sort((a, b) => a - b) : others;
  }
  return next;
}

/** Another sheet or header has other columns and rows, so only the meanings of words carry over. */
export function withTable(
  { types, funds }: ImportMapping,
  table: Pick<ImportMapping, "sheet" | "headerRow">,
): ImportMapping {
  return { types, funds, ...table };
}
