import { Button, Text } from "@mantine/core";
import type { ReactElement, ReactNode } from "react";
import { isTransient } from "../../api/problem";
import { Buttons } from "../../components/Buttons";
import { Failure } from "../../components/Failure";
import { Waiting } from "../../components/Waiting";
import type { Pages } from "./usePages";

type Props<T> = {
  /** What the list holds, in lower case. */
  label: string;
  pages: Pages<T>;
  empty: string;
  children: (items: T[]) => ReactNode;
};

/** A paged list in each of its states. */
export function List<T>({ label, pages, empty, children }: Props<T>): ReactElement {
  const { items, error, retry, more, fetchingMore } = pages;
  return (
    <>
      {!items && !error && <Waiting />}
      {items && (items.length > 0 ? children(items) : <Text c="dimmed">{empty}</Text>)}
      <Failure error={error} retry={isTransient(error) ? retry : undefined} />
      {more && (
        <Buttons>
          <Button variant="default" aria-label={`Show more ${label}`} loading={fetchingMore} onClick={more}>
            Show more
          </Button>
        </Buttons>
      )}
    </>
  );
}
