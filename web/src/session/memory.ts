// Hints that outlast a reload. Nothing here signs anyone in.

type Hint = { get(): string | undefined; set(value: string | undefined): void };

export function hint(area: "localStorage" | "sessionStorage", key: string): Hint {
  // A browser that blocks storage throws on any access. The app works without its hints.
  return {
    get() {
      try {
        return globalThis[area].getItem(key) ?? undefined;
      } catch {
        return undefined;
      }
    },
    set(value) {
      try {
        if (value === undefined) globalThis[area].removeItem(key);
        else globalThis[area].setItem(key, value);
      } catch {
        return;
      }
    },
  };
}

/** Kept per tab, so that two tabs can stay in two associations. */
export const tabOrg = hint("sessionStorage", "ledgeriq.org");

/** Where to go once a provider has sent the browser back. */
export const afterSignIn = hint("sessionStorage", "ledgeriq.next");

export const signedInHint = hint("localStorage", "ledgeriq.signedIn");

export function wasSignedIn(): boolean {
  return signedInHint.get() !== undefined;
}
