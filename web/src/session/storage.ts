// Hints that outlast a reload. Nothing here signs anyone in.

type StoredValue = { get(): string | undefined; set(value: string | undefined): void };

export function storedValue(area: "localStorage" | "sessionStorage", key: string): StoredValue {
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
export const tabOrgId = storedValue("sessionStorage", "ledgeriq.org");

/** Where to go once a provider has sent the browser back. */
export const afterSignIn = storedValue("sessionStorage", "ledgeriq.next");

export const signedInFlag = storedValue("localStorage", "ledgeriq.signedIn");

export function wasSignedIn(): boolean {
  return signedInFlag.get() !== undefined;
}
