// Letters that Unicode does not split into a plain letter and an accent.
const plainLetters: Record<string, string> = { ø: "o", đ: "d", ð: "d", ł: "l", ı: "i", ß: "ss", æ: "ae", œ: "oe" };

/** The words of a text, without case, accents, apostrophes or punctuation. */
export function wordsOf(text: string): string[] {
  return text
    .replace(/['‘’ʼʻ`´′＇]/g, "")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .replace(/[øđðłıßæœ]/g, (letter) => plainLetters[letter] ?? letter)
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

export type Search<T> = (rows: T[], query: string) => T[];

/** Remembers what `derive` gave for each row, since a search looks at every row on every keystroke. */
export function perRow<T extends object, Value>(derive: (row: T) => Value): (row: T) => Value {
  const known = new WeakMap<T, Value>();
  return (row) => {
    const value = known.get(row) ?? derive(row);
    known.set(row, value);
    return value;
  };
}

// Words that people also type as one: "Smith-Jones" and "D. J.".
const joinable = /(?<!\p{L})(?:\p{L}+(?:-\p{L}+)+|(?:\p{L}\. ?){2,})/gu;

/** A search for the rows whose fields hold every word of the query, in any order, whole or in part. */
export function searchIn<T extends object>(fields: (row: T) => (string | undefined)[]): Search<T> {
  const textOf = perRow((row: T) => {
    const text = fields(row).join(" ");
    return wordsOf([text, ...(text.match(joinable) ?? []).map((run) => run.replace(/[-.\s]/g, ""))].join(" ")).join(
      " ",
    );
  });
  return (rows, query) => {
    const wanted = wordsOf(query);
    return wanted.length === 0 ? rows : rows.filter((row) => wanted.every((word) => textOf(row).includes(word)));
  };
}
