// Values kept in browser storage to survive a reload. None of them is a credential.

type StoredValue = { get(): string | undefined; set(value: string | undefined): void };

export function storedValue(area: "localStorage" | "sessionStorage", key: string): StoredValue {
  // A browser that blocks storage throws on any access. The app works without these values, so errors are ignored.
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

/** The current organization. It is stored per tab, so that two tabs can work in different ones. */
export const tabOrgId = storedValue("sessionStorage", "ledgeriq.org");

/** The organization that an operator is visiting in this tab, until they are back in the console. */
export const tabVisit = storedValue("sessionStorage", "ledgeriq.visit");

/** The path to open after signing in through a provider. */
export const afterSignIn = storedValue("sessionStorage", "ledgeriq.next");

export const signedInFlag = storedValue("localStorage", "ledgeriq.signedIn");

export function wasSignedIn(): boolean {
  return signedInFlag.get() !== undefined;
}
