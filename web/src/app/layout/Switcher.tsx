import { Button, Modal, Text } from "@mantine/core";
import { IconCheck, IconPlus, IconSelector } from "@tabler/icons-react";
import { useRef, useState, type KeyboardEvent, type ReactElement } from "react";
import { Link } from "react-router";

import type { Organization, Profile } from "../../api/types";
import { statusNames } from "../../billing/labels";
import { StatusTag } from "../../billing/StatusTag";
import { SearchField } from "../../components/SearchField";
import { sortRows } from "../../components/table/column";
import { Tag } from "../../components/Tag";
import { formatCount } from "../../format";
import { roleNames } from "../../organization/labels";
import { searchIn } from "../../search";
import classes from "./Switcher.module.css";

type Props = { profile: Profile; switchTo: (orgId: string) => void };

const find = searchIn((org: Organization) => [org.name, statusNames[org.status]]);

/** Names the current association, and opens the list of all of the user's. */
export function Switcher({ profile, switchTo }: Props): ReactElement | null {
  const [open, setOpen] = useState(false);
  const { currentOrg: org, organizations } = profile;
  if (organizations.length === 0) {
    return null;
  }
  const choose = (orgId: string): void => {
    setOpen(false);
    if (orgId !== org?.id) switchTo(orgId);
  };
  return (
    <>
      <button type="button" className={classes.current} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <span className={classes.currentText}>
          <strong>{org?.name ?? "Choose an association"}</strong>
          {org && <span>{org.status === "active" ? roleNames[org.role] : statusNames[org.status]}</span>}
        </span>
        <IconSelector role="img" aria-label="Switch association" />
      </button>
      {open && (
        <Modal
          opened
          title="Your associations"
          size="36rem"
          onClose={() => setOpen(false)}
          classNames={{ content: classes.dialog, body: classes.body }}
        >
          <Choices profile={profile} switchTo={choose} />
        </Modal>
      )}
    </>
  );
}

function Choices({ profile: { currentOrg, organizations }, switchTo }: Props): ReactElement {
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
            switchTo(found[0].id);
          }
        }}
      />
      <ul className={classes.list} ref={list} aria-label="Associations" onKeyDown={moveByArrow}>
        {found.map(({ id, name, role, status, mfaDue }) => (
          <li key={id}>
            <button
              type="button"
              className={classes.choice}
              aria-current={id === currentOrg?.id}
              onClick={() => switchTo(id)}
            >
              <span className={classes.choiceText}>
                <strong>
                  {name} {id === currentOrg?.id && <IconCheck aria-hidden />}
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
        <Button variant="default" component={Link} to="/pricing" leftSection={<IconPlus />}>
          Start another
        </Button>
      </div>
    </>
  );
}
