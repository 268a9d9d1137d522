import { Group, NativeSelect, Text } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { useState, type ReactElement } from "react";
import { NavigationType, useNavigationType, useSearchParams } from "react-router";
import type { OrgStatus } from "../../api/types";
import { statusNames } from "../../billing/labels";
import { Card } from "../../components/Card";
import { PageHeader } from "../../components/PageHeader";
import { SearchField } from "../../components/SearchField";
import { formatCount, selectOptions } from "../../format";
import { SearchForm } from "./SearchForm";
import { AssociationTable, PeopleTable, useAssociations, usePeople } from "./tables";

function Count({ total = 0, noun }: { total: number | undefined; noun: string }): ReactElement {
  return (
    <Text c="dimmed" role="status" ml="auto">
      {formatCount(total, noun)}
    </Text>
  );
}

export function SearchPage(): ReactElement {
  const q = useSearchParams()[0].get("q") ?? "";
  const [associations, people] = [useAssociations({ q }), usePeople(q)];
  return (
    <>
      <PageHeader title="Search">
        <SearchForm key={q} words={q} />
      </PageHeader>
      <Card title="Associations" aside={associations.items && <Count total={associations.total} noun="association" />}>
        <AssociationTable pages={associations} />
      </Card>
      <Card title="People" aside={people.items && <Count total={people.total} noun="person" />}>
        <PeopleTable pages={people} />
      </Card>
    </>
  );
}

/** A control's value, which is also kept in the address so that going back finds the same list. */
function useParam(name: string): [value: string, set: (value: string) => void] {
  const [params, setParams] = useSearchParams();
  const stored = params.get(name) ?? "";
  // The address changes a moment later, which would move the cursor in a field.
  const [value, setValue] = useState(stored);
  const [seen, see] = useState(stored);
  // This page replaces its address. Any other change came from the menu, or from Back.
  const ownChange = useNavigationType() === NavigationType.Replace;
  if (seen !== stored) {
    see(stored);
    if (!ownChange) setValue(stored);
  }
  const set = (next: string): void => {
    setValue(next);
    setParams({ ...Object.fromEntries(params), [name]: next }, { replace: true });
  };
  return [value, set];
}

const typingPause = 300;

export function AssociationsPage(): ReactElement {
  const [typed, setTyped] = useParam("q");
  const [status, setStatus] = useParam("status");
  const [sort, setSort] = useParam("sort");
  const [q] = useDebouncedValue(typed.trim(), typingPause);
  const pages = useAssociations({
    q,
    status: status in statusNames ? (status as OrgStatus) : undefined,
    atRisk: status === "risk",
    sort: sort === "name" ? "name" : "newest",
  });
  return (
    <>
      <PageHeader title="Associations" about="Find one by its name or address, by a member, or by any ID at Stripe." />
      <Group gap="sm">
        <SearchField flex="1 1 16rem" label="Search associations" value={typed} search={setTyped} maxLength={200} />
        <NativeSelect
          aria-label="Status"
          data={selectOptions({ "": "Any status", ...statusNames, risk: "At risk" })}
          value={status}
          onChange={(event) => setStatus(event.currentTarget.value)}
        />
        <NativeSelect
          aria-label="Order"
          data={selectOptions({ "": "Newest first", name: "By name" })}
          value={sort}
          onChange={(event) => setSort(event.currentTarget.value)}
        />
        {pages.items && <Count total={pages.total} noun="association" />}
      </Group>
      <AssociationTable pages={pages} />
    </>
  );
}

export function PeoplePage(): ReactElement {
  const [typed, setTyped] = useParam("q");
  const pages = usePeople(useDebouncedValue(typed.trim(), typingPause)[0]);
  return (
    <>
      <PageHeader title="People" about="Everyone who has an account, or has paid for one." />
      <Group gap="sm">
        <SearchField flex="0 1 24rem" label="Search people" value={typed} search={setTyped} maxLength={200} />
        {pages.items && <Count total={pages.total} noun="person" />}
      </Group>
      <PeopleTable pages={pages} />
    </>
  );
}
