import { Text } from "@mantine/core";
import { IconCheck } from "@tabler/icons-react";
import { useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from "react";

import type { Organization } from "../../api/types";
import { statusNames } from "../../billing/labels";
import { StatusTag } from "../../billing/StatusTag";
import { SearchField } from "../../components/SearchField";
import { sortRows } from "../../components/table/column";
import { Tag } from "../../components/Tag";
import { formatCount } from "../../format";
import { roleNames } from "../../organization/labels";
import { searchIn } from "../../search";
import classes from "./Switcher.module.css";

type Props = {
  organizations: Organization[];
  currentId?: string;
  choose: (orgId: string) => void;
  children?: ReactNode;
};

const find = searchIn((org: Organization) => [org.name, statusNames[org.status]]);

/** A list of associations to pick from, with search and the arrow keys. `children` stands beside their count. */
export function OrgChoices({ organizations, currentId, choose, children }: Props): ReactElement {
  const [query, setQuery] = useState("");
  const list = useRef<HTMLUListElement>(null);
  const found = sortRows(find(organizations, query), ({ name }) => name, false);

  const moveByArrow = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const buttons = [...(list.current?.querySelectorAll("button") ?? [])];
    if (step) {
      event.preventDefault();
      buttons[buttons.findIndex((button) => button === event.target) + step]?.focus();
    }
  };
  return (
    <>
      <SearchField
        label="Find an association"
        data-autofocus
        value={query}
        search={setQuery}
        onKeyDown={(event) => {
          moveByArrow(event);
          if (event.key === "Enter" && query && found[0]) {
            // Otherwise the key would also press the button that gets the focus back.
            event.preventDefault();
            choose(found[0].id);
          }
        }}
      />
      <ul className={classes.list} ref={list} aria-label="Associations" onKeyDown={moveByArrow}>
        {found.map(({ id, name, role, status, mfaDue }) => (
          <li key={id}>
            <button type="button" className={classes.choice} aria-current={id === currentId} onClick={() => choose(id)}>
              <span className={classes.choiceText}>
                <strong>
                  {name} {id === currentId && <IconCheck aria-hidden />}
                </strong>
                <span>{roleNames[role]}</span>
              </span>
              {mfaDue && <Tag tone="warning">Needs two-step</Tag>}
              <StatusTag status={status} />
            </button>
          </li>
        ))}
      </ul>
      <div className={classes.foot}>
        <Text c="dimmed" role="status">
          {query && `${found.length} of `}
          {formatCount(organizations.length, "association")}
        </Text>
        {children}
      </div>
    </>
  );
}
