import { wordsOf } from "../../search";

// Words that people add to an association's name, or leave off, without meaning another association.
const generic = new Set(
  `the and of inc incorporated llc hoa coa poa association associations assn assoc homeowner homeowners home owner
  owners property condo condos condominium condominiums community`.split(/\s+/),
);

// "St" is short for two words, so those go the other way.
const usualForms = new Map(
  Object.entries({
    saint: "st",
    street: "st",
    ln: "lane",
    ct: "court",
    dr: "drive",
    rd: "road",
    ave: "avenue",
    pl: "place",
    cir: "circle",
    mt: "mount",
    hts: "heights",
  }),
);

function essence(name: string): string {
  const words = wordsOf(name.replaceAll(".", "")).map((word) => usualForms.get(word) ?? word);
  return words.filter((word) => !generic.has(word)).join("") || words.join("");
}

/** Whether two names probably mean the same association. */
export function sameName(a: string, b: string): boolean {
  return essence(a) !== "" && essence(a) === essence(b);
}
