import { Button } from "@mantine/core";
import { IconBook2 } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";

import { contactQuery } from "../api/contact";
import { Buttons } from "../components/Buttons";
import { useOrg } from "../organization/useOrg";
import { ownSession } from "../session/store";

/** The accounting application's address for this association, if the operator has one. */
export function useBooksUrl(): string | undefined {
  const base = useQuery(contactQuery).data?.accountingAppUrl;
  const { id } = useOrg();
  // The application signs people in by their cookie, so it would not know of a visit.
  const url = base === undefined || !ownSession() ? undefined : new URL(base);
  url?.searchParams.set("org", id);
  return url?.href;
}

export function OpenBooks({ url }: { url: string }): ReactElement {
  return (
    <Button component="a" href={url} leftSection={<IconBook2 />}>
      Open the books
    </Button>
  );
}

/** The same button for a page's header, or nothing where there is no application. */
export function BooksAction(): ReactElement | null {
  const url = useBooksUrl();
  return url === undefined ? null : (
    <Buttons>
      <OpenBooks url={url} />
    </Buttons>
  );
}
