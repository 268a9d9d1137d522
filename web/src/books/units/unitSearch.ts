import type { Unit } from "../../api/types";
import { perRow, searchIn, wordsOf, type Search } from "../../search";

const unitWords = new Set(["unit", "apt", "apartment", "lot", "suite", "ste", "no", "number"]);

/** A label without the word before it, its separators or leading zeros, so that "Unit 012-B" and "12b" are equal. */
function labelKey(label: string): string {
  const words = wordsOf(label.replace(/^\s*(unit|apt|lot)(?=\d)/i, "$1 "));
  while (words.length > 1 && unitWords.has(words[0] ?? "")) words.shift();
  return words.map((word) => word.replace(/^0+(?=\d)/, "")).join("");
}

const keyOf = perRow((unit: Unit) => labelKey(unit.label));
const inAnyField = searchIn((unit: Unit) => [unit.label, unit.ownerName, unit.ownerEmail, unit.address]);

/**
 * Finds units by any field, with the one that has exactly that label first. A query that says it names a unit, such as
 * "Unit 12" or "#12", finds that unit alone, and not also 112 or 12 Elm Street.
 */
export const findUnits: Search<Unit> = (units, query) => {
  const key = labelKey(query);
  const exact = new Set(key ? units.filter((unit) => keyOf(unit) === key) : []);
  const namesUnit = /^\s*(#|(unit|apt|apartment|lot|suite|ste|no|number)(\W+\w|\d))/i.test(query);
  if (namesUnit && exact.size > 0) {
    return [...exact];
  }
  const others = inAnyField(units, query).filter((unit) => !exact.has(unit));
  if (namesUnit && others.length === 0) {
    return units.filter((unit) => keyOf(unit).includes(key));
  }
  // Someone who has typed only "Unit" is not finished yet.
  return exact.size + others.length === 0 && unitWords.has(key) ? units : [...exact, ...others];
};

/** "unit 12", also where the label is "Unit 12". */
export function unitName({ label }: Pick<Unit, "label">): string {
  return /^(unit|apt|apartment|lot|suite)\b/i.test(label) ? label : `unit ${label}`;
}
