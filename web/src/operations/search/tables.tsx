import type { ReactElement } from "react";
import { api } from "../../api/api";
import type { operations } from "../../api/schema.gen";
import { planNames } from "../../billing/labels";
import { StatusTag } from "../../billing/StatusTag";
import { TextLink } from "../../components/TextLink";
import { formatDate } from "../../format";
import classes from "../console.module.css";
import { Table } from "../lists/Table";
import { usePages, type Pages } from "../lists/usePages";
import { PersonTags } from "../person/PersonTags";
import type { ListedAssociation, ListedPerson } from "../types";

type Search = operations["searchOrganizations"]["parameters"]["query"];

export function useAssociations(search: Search): Pages<ListedAssociation> {
  return usePages(["associations", search], (paging) =>
    api.GET("/api/operator/organizations", { params: { query: { ...search, ...paging } } }),
  );
}

export function usePeople(q: string): Pages<ListedPerson> {
  return usePages(["people", q], (paging) => api.GET("/api/operator/users", { params: { query: { q, ...paging } } }));
}

export function AssociationTable({ pages }: { pages: Pages<ListedAssociation> }): ReactElement {
  return (
    <Table
      label="Associations"
      pages={pages}
      empty="No association matches."
      rowKey={({ id }) => id}
      columns={[
        {
          name: "Association",
          cell: ({ id, name, president }) => (
            <>
              <TextLink to={`/operator/associations/${id}`}>{name}</TextLink>
              <span className={classes.quiet}>{president ?? "No president"}</span>
            </>
          ),
        },
        { name: "Status", width: "12rem", inlineOnCard: true, cell: ({ status }) => <StatusTag status={status} /> },
        { name: "Plan", width: "9rem", inlineOnCard: true, cell: ({ plan }) => planNames[plan] },
        {
          name: "Signed up",
          width: "9rem",
          minor: true,
          leadOnCard: () => "Signed up",
          cell: ({ createdAt }) => formatDate(createdAt, "medium"),
        },
      ]}
    />
  );
}

export function PeopleTable({ pages }: { pages: Pages<ListedPerson> }): ReactElement {
  return (
    <Table
      label="People"
      pages={pages}
      empty="Nobody matches."
      rowKey={({ id }) => id}
      columns={[
        { name: "Email", cell: ({ id, email }) => <TextLink to={`/operator/people/${id}`}>{email}</TextLink> },
        { name: "Name", cell: ({ fullName }) => fullName },
        { name: "Account", cell: (person) => <PersonTags {...person} /> },
      ]}
    />
  );
}
