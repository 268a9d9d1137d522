/** Reads a string from the router's `location.state`, which is untyped. */
export function readHistoryState(state: unknown, key: string): string | undefined {
  const value: unknown = typeof state === "object" && state !== null ? Reflect.get(state, key) : undefined;
  return typeof value === "string" ? value : undefined;
}
