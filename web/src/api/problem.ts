import type { ImportLayout, Problem } from "./types";

/** A failed request, with a message fit to show. Its status is 0 where no reply came. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly fields: Record<string, string> = {},
    /** How the file was read, if this refuses an import. */
    readonly layout?: ImportLayout,
  ) {
    super(message);
  }

  /** Whether the same request might succeed in a moment. */
  get transient(): boolean {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }
}

export type Reply<T> = { data?: T; error?: unknown; response: Response };

export function isProblem(body: unknown): body is Problem {
  return typeof body === "object" && body !== null && "code" in body && "detail" in body;
}

/** Gives the body of a successful reply, and throws an ApiError for everything else. */
export async function unwrap<T>(request: Promise<Reply<T>>): Promise<T> {
  const { data, error, response } = await request.catch((cause: unknown) => {
    throw cause instanceof ApiError
      ? cause
      : new ApiError(0, "offline", "We could not reach LedgerIQ. Check your connection and try again.");
  });
  if (response.ok) {
    return data as T;
  }
  if (!isProblem(error)) {
    // An error that is not a problem document came from a proxy, not from the API.
    throw new ApiError(503, "unavailable", "LedgerIQ is briefly unavailable. Please try again in a moment.");
  }
  const fields = Object.fromEntries((error.errors ?? []).map(({ field, message }) => [field, message]));
  throw new ApiError(response.status, error.code, error.detail, fields, error.layout);
}

export function codeOf(error: unknown): string | undefined {
  return error instanceof ApiError ? error.code : undefined;
}

export function isTransient(error: unknown): boolean {
  return error instanceof ApiError && error.transient;
}

export function fieldError(error: unknown, field: string): string | undefined {
  return error instanceof ApiError ? error.fields[field] : undefined;
}
