import { useQuery } from "@tanstack/react-query";
import { Fragment, type ReactElement } from "react";
import { useParams } from "react-router";
import { isTransient, unwrap, type Reply } from "../api/problem";
import { PRIVATE } from "../api/queryClient";
import { Failure } from "../components/Failure";
import { PageHeader } from "../components/PageHeader";
import { Waiting } from "../components/Waiting";
import { inWords } from "./labels";

type Props<T> = {
  kind: "association" | "person";
  fetch: (id: string) => Promise<Reply<T>>;
  children: (found: T) => ReactElement;
};

/** Loads the association or the person whom the address names. Each load is logged, so none is made unasked. */
export function Look<T>({ kind, fetch, children }: Props<T>): ReactElement {
  const { id = "" } = useParams();
  const { data, error, refetch } = useQuery({
    queryKey: [PRIVATE, "console", kind, id],
    queryFn: () => unwrap(fetch(id)),
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
    gcTime: 0,
  });
  if (error) {
    return (
      <>
        <PageHeader title={inWords(kind)} />
        <Failure error={error} retry={isTransient(error) ? refetch : undefined} />
      </>
    );
  }
  return data ? <Fragment key={id}>{children(data)}</Fragment> : <Waiting />;
}
