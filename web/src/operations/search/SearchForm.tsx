import { Button } from "@mantine/core";
import { useState, type ReactElement } from "react";
import { useNavigate } from "react-router";
import { SearchField } from "../../components/SearchField";
import classes from "../console.module.css";

/** Searches the associations and the people at once. */
export function SearchForm({ words = "" }: { words?: string }): ReactElement {
  const [typed, setTyped] = useState(words);
  const navigate = useNavigate();
  return (
    <form
      role="search"
      className={classes.search}
      onSubmit={(event) => {
        event.preventDefault();
        void navigate(`/operator/search?q=${encodeURIComponent(typed.trim())}`);
      }}
    >
      <SearchField label="Name, address or Stripe ID" value={typed} search={setTyped} maxLength={200} />
      <Button type="submit">Search</Button>
    </form>
  );
}
