import { unwrap, type Reply } from "./problem";

/** Saves a reply as a file. A plain link would not carry the access token. */
export async function download(request: Promise<Reply<Blob>>): Promise<void> {
  const content = await unwrap(request);
  const link = document.createElement("a");
  link.download =
    /filename="?([^";]+)/.exec((await request).response.headers.get("Content-Disposition") ?? "")?.[1] ?? "";
  link.href = URL.createObjectURL(content);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * Request options for an upload. The generated types declare a file as a string, so `body` is a placeholder and the
 * serializer supplies the real form.
 */
export function multipart(fields: Record<string, Blob | string | undefined>): {
  body: { file: string };
  bodySerializer: () => FormData;
} {
  const form = new FormData();
  Object.entries(fields).forEach(([name, value]) => value !== undefined && form.append(name, value));
  return { body: { file: "" }, bodySerializer: () => form };
}
