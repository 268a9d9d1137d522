export function selectOptions(names: Record<string, string>): { value: string; label: string }[] {
  return Object.entries(names).map(([value, label]) => ({ value, label }));
}

export function formatNumber(count: number): string {
  return count.toLocaleString("en-US");
}

export function formatCount(count: number, noun: string): string {
  return `${formatNumber(count)} ${count === 1 ? noun : noun === "person" ? "people" : `${noun}s`}`;
}

export function formatDate(instant: string, dateStyle: "long" | "medium" = "long"): string {
  return new Date(instant).toLocaleDateString("en-US", { dateStyle });
}

export function formatDateTime(instant: string): string {
  return new Date(instant).toLocaleString("en-US", { dateStyle: "medium", timeStyle: "short" });
}

/** Like formatDateTime, but says "Today" and "Yesterday". */
export function formatRecentTime(instant: string, now = new Date()): string {
  const then = new Date(instant);
  const yesterday = new Date(now.getFullYear(), now.getMonth(), now.getDate() - 1);
  const day = { [now.toDateString()]: "Today", [yesterday.toDateString()]: "Yesterday" }[then.toDateString()];
  return day ? `${day}, ${then.toLocaleTimeString("en-US", { timeStyle: "short" })}` : formatDateTime(instant);
}
