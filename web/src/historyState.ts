/** Reads a string from a history entry's state, whose type nothing guarantees. */
export function readHistoryState(state: unknown, key: string): string | undefined {
  const value: unknown = typeof state === "object" && state !== null ? Reflect.get(state, key) : undefined;
  return typeof value === "string" ? value : undefined;
}
