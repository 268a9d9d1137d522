import { ZxcvbnFactory } from "@zxcvbn-ts/core";
import { adjacencyGraphs, dictionary } from "@zxcvbn-ts/language-common";

export type Strength = { verdict: string; percent: number; color: string };

const minLength = 8;
// zxcvbn is slow on long input, and further characters cannot weaken a password, so only the start is scored.
const scoredLength = 64;
const zxcvbn = new ZxcvbnFactory({ dictionary, graphs: adjacencyGraphs });

export function strengthOf(password: string, known: string[]): Strength {
  if (Array.from(password.normalize()).length < minLength) {
    return { verdict: "Too short", percent: 10, color: "var(--danger)" };
  }
  const { score } = zxcvbn.check(password.slice(0, scoredLength), ["ledgeriq", ...known]);
  if (score <= 1) return { verdict: "Weak: easy to guess", percent: 25, color: "var(--danger)" };
  if (score === 2) return { verdict: "Fair: another word would help", percent: 50, color: "var(--warning)" };
  if (score === 3) return { verdict: "Good", percent: 75, color: "var(--accent)" };
  return { verdict: "Strong", percent: 100, color: "var(--accent)" };
}
